import { ConceptTable, showUncheckedRules } from './concepts.js';
import { byId } from './dom.js';
import { FindingList } from './findings.js';
import { showFileList, showVerdict } from './summary.js';
import { followTheme } from './theme.js';
import { ViewPanel } from './view-panel.js';

const report = JSON.parse(byId('data').textContent);

const findings = new FindingList({
  onChoose: finding => view.highlight(finding),
  onFilter: shown => view.mark(shown),
});
const view = new ViewPanel({ onPick: item => findings.showItem(item) });
const concepts = new ConceptTable({ onChoose: rule => findings.search(rule) });

function show(file) {
  showVerdict(file, report.strict);
  view.show(file);
  findings.show(file);
  concepts.show(file);
  showUncheckedRules(file);
}

followTheme(() => view.repaint());
byId('tool').textContent = `Checked by ${report.tool}.`;
showFileList(report, show);
show(report.files[0]);
