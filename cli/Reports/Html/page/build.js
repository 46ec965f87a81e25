// Writes what the tool embeds into the folder given as the argument.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const folder = process.argv[2];
const shared = { bundle: true, minify: true, target: 'es2022', legalComments: 'none', logLevel: 'warning' };

// The viewer is apart, since a report with nothing to draw goes without it.
buildSync({ ...shared, entryPoints: ['report/main.js'], outfile: join(folder, 'report.js') });
buildSync({ ...shared, entryPoints: ['viewer/viewer.js'], outfile: join(folder, 'viewer.js'), globalName: 'structureViewer' });
writeFileSync(join(folder, 'three-licence.txt'), readFileSync('node_modules/three/LICENSE'));
