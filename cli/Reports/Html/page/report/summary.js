import { byId, count, element, fill, number, numberCell, pill } from './dom.js';

const total = (file, severity) => file.rules.reduce((sum, rule) => sum + (rule.severity === severity ? rule.findings.length : 0), 0);

function verdictOf(file, isStrict) {
  const [errors, warnings] = [total(file, 'error'), total(file, 'warning')];
  if (file.failure) return { tone: 'error', mark: '?', text: 'Could not be checked' };
  if (errors > 0 || (isStrict && warnings > 0)) return { tone: 'error', mark: '✕', text: 'Failed' };
  if (file.unchecked > 0 || file.uncheckedRules.length > 0) return { tone: 'warning', mark: '!', text: 'No errors in what could be checked' };
  return warnings > 0 ? { tone: 'warning', mark: '!', text: 'Passed with warnings' } : { tone: 'passed', mark: '✓', text: 'Passed' };
}

export function showVerdict(file, isStrict) {
  const verdict = verdictOf(file, isStrict);
  const name = file.path.split(/[\\/]/).pop() || file.path;
  const schema = file.schema && `${file.schema}${file.schemaOrigin === 'built-in' ? ' (built-in schema)' : ''}`;
  document.title = `${name}: ${verdict.text}`;
  byId('verdict').className = `verdict ${verdict.tone}`;
  byId('verdict-mark').textContent = verdict.mark;
  byId('verdict-text').textContent = verdict.text;
  Object.assign(byId('file-name'), { textContent: name, title: file.path });
  byId('file-facts').textContent = [schema, file.system?.trim().slice(0, 80)].filter(Boolean).map(fact => ` · ${fact}`).join('');
  fill(byId('totals'), file.failure ? [] : totalsOf(file).map(([label, value, tone]) =>
    element('div', { className: value > 0 && tone ? tone : '' }, element('dt', {}, label), element('dd', {}, number(value)))));
}

function totalsOf(file) {
  const distinct = kind => new Set(file.scenes.flatMap(scene => scene.items.filter(item => item.kind === kind).map(item => item.id))).size;
  const optional = [
    ['Unchecked', file.unchecked, 'warning'],
    ['Nodes', distinct('Node')],
    ['Curve members', distinct('Curve member')],
    ['Surfaces', distinct('Surface member')],
  ];
  return [
    ['Errors', total(file, 'error'), 'error'],
    ['Warnings', total(file, 'warning'), 'warning'],
    ['Instances', file.instances],
    ...optional.filter(([, value]) => value > 0),
  ];
}

export function showFileList({ files, strict }, onChoose) {
  if (files.length < 2) return;
  const rows = files.map(file => {
    const verdict = verdictOf(file, strict);
    const choose = () => {
      rows.forEach((row, index) => row.setAttribute('aria-current', files[index] === file));
      onChoose(file);
    };
    return element('tr', {},
      element('td', {}, element('button', { className: 'link', type: 'button', onclick: choose }, file.path)),
      element('td', {}, file.schema),
      element('td', {}, pill(verdict.tone, verdict.text)),
      numberCell(total(file, 'error')),
      numberCell(total(file, 'warning')));
  });
  rows[0].setAttribute('aria-current', true);
  fill(byId('file-rows'), rows);
  byId('files-summary').textContent = `${count(files.length, 'file')}, ${number(files.filter(file => verdictOf(file, strict).tone === 'error').length)} not passed`;
  byId('files').hidden = false;
}
