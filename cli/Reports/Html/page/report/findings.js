import { byId, capitalised, count, element, fill, number, option, pill } from './dom.js';

const severities = ['error', 'warning', 'info'];
const kindNames = { where: 'WHERE rule', unique: 'UNIQUE rule', rule: 'Global rule' };
const firstPage = 4;
const laterPage = 200;
const mostOpenRules = 12;

/** The findings by rule, with their filters. Rows are made only as they are opened, since there may be many thousands. */
export class FindingList {
  #rules = [];
  #item = null;
  #chosen = null;
  #onChoose;
  #onFilter;

  constructor({ onChoose, onFilter }) {
    this.#onChoose = onChoose;
    this.#onFilter = onFilter;
    for (const id of ['search', 'severity', 'kind']) byId(id).addEventListener('input', () => this.#render());
    byId('item-filter-clear').addEventListener('click', () => {
      this.showItem(null);
      this.#onChoose(null);
      byId('search').focus();
    });
    byId('rules').addEventListener('keydown', event => this.#moveFocus(event));
  }

  show(file) {
    this.#rules = [...file.rules].sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
    for (const rule of this.#rules) rule.title = [rule.name, file.concepts.find(concept => concept.code === rule.name)?.name].join(' ').trim();
    const present = property => [...new Set(this.#rules.map(rule => rule[property]))];
    fill(byId('severity'), [option('', 'Any severity'), ...present('severity').map(severity => option(severity, capitalised(severity)))]);
    fill(byId('kind'), [option('', 'Any kind'), ...present('kind').map(kind => option(kind, kindNames[kind] ?? capitalised(kind)))]);
    this.#reset('');
  }

  search(text) {
    this.#reset(text);
    byId('search').focus();
  }

  /** Narrows the list to what affects an item of the 3D view, and marks the first. Null widens it again. */
  showItem(item) {
    this.#item = item;
    this.#chosen = item && this.#filtered().flatMap(({ findings }) => findings).find(finding => finding.affects?.includes(item.id));
    this.#render();
  }

  #reset(text) {
    byId('search').value = text;
    byId('severity').value = byId('kind').value = '';
    this.showItem(null);
  }

  #filtered() {
    const words = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
    const [severity, kind] = [byId('severity').value, byId('kind').value];
    return this.#rules
      .filter(rule => (!severity || rule.severity === severity) && (!kind || rule.kind === kind))
      .map(rule => ({ rule, findings: rule.findings.filter(finding => words.every(word => matches(rule, finding, word))) }))
      .filter(({ findings }) => findings.length > 0);
  }

  #render() {
    const filtered = this.#filtered();
    const item = this.#item;
    const shown = !item ? filtered : filtered
      .map(({ rule, findings }) => ({ rule, findings: findings.filter(finding => finding.affects?.includes(item.id)) }))
      .filter(({ findings }) => findings.length > 0);
    const sum = groups => groups.reduce((total, group) => total + group.findings.length, 0);
    const [some, all] = [sum(shown), sum(this.#rules)];
    byId('shown').textContent = all === 0 ? '' : some === all ? `${number(all)} in ${count(shown.length, 'rule')}` : `${number(some)} of ${number(all)}`;
    byId('item-filter').hidden = !item;
    byId('item-filter-text').textContent = item ? `On ${item.kind.toLowerCase()} #${item.id} ${item.name ?? ''}` : '';
    fill(byId('rules'), shown.length > 0
      ? shown.map(({ rule, findings }, index) => this.#group(rule, findings, index < mostOpenRules))
      : [element('p', { className: 'empty' }, all === 0 ? 'No findings.' : item ? 'No findings on this item.' : 'No finding matches.')]);
    this.#onFilter(filtered);
  }

  #group(rule, findings, isOpen) {
    const list = element('ul');
    const more = element('button', { className: 'link more', type: 'button', onclick: () => add(laterPage)[0].firstChild.focus() });
    const add = size => {
      const rows = findings.slice(list.childElementCount, list.childElementCount + size).map(finding => this.#row(finding));
      list.append(...rows);
      const left = findings.length - list.childElementCount;
      Object.assign(more, { hidden: left === 0, textContent: left > laterPage ? `Show ${laterPage} of ${number(left)} more` : `Show ${left} more` });
      return rows;
    };
    const start = () => list.childElementCount === 0 && add(firstPage);
    if (isOpen) start();
    return element('details', { className: 'rule', open: isOpen, ontoggle: start },
      element('summary', {}, element('h3', {}, ...rule.title.split(/(?<=\.)/).flatMap(part => [part, element('wbr')])), pill(rule.severity, count(findings.length, rule.severity === 'info' ? 'note' : rule.severity))),
      rule.requirement && requirementOf(rule),
      list,
      more);
  }

  #row(finding) {
    const subject = finding.id && element('span', { title: finding.globalId ?? '' },
      element('b', {}, finding.name?.trim() || `#${finding.id}`),
      element('span', { className: 'muted' }, ` ${finding.entity}`, finding.name?.trim() && ` #${finding.id}`));
    const line = finding.line && element('span', { className: 'muted line' }, `line ${finding.line}`);
    const button = element('button', { className: 'finding', type: 'button', onclick: () => this.#choose(finding, button) },
      (subject || line) && element('span', { className: 'subject' }, subject, line), element('span', { className: 'text' }, finding.text));
    button.setAttribute('aria-pressed', finding === this.#chosen);
    return element('li', {}, button);
  }

  #choose(finding, button) {
    this.#chosen = this.#chosen === finding && !this.#item ? null : finding;
    byId('rules').querySelector('[aria-pressed="true"]')?.setAttribute('aria-pressed', false);
    button.setAttribute('aria-pressed', this.#chosen === finding);
    this.#onChoose(this.#chosen);
  }

  #moveFocus(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops = [...byId('rules').querySelectorAll('summary, [open] .finding, [open] .more:not([hidden])')];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
    event.preventDefault();
  }
}

/** What a rule asks for, with its EXPRESS text folded away where there are words for it too. */
function requirementOf({ requirement }) {
  const [, words, code] = /^(.+?) Rule: (.+)$/s.exec(requirement) ?? [];
  if (!code) return element('p', { className: 'requirement' }, requirement);
  const text = element('code', { hidden: true }, code);
  const toggle = element('button', { className: 'link', type: 'button', ariaExpanded: 'false', onclick: () => {
    text.hidden = !text.hidden;
    toggle.ariaExpanded = !text.hidden;
  } }, 'Rule');
  return element('p', { className: 'requirement' }, `${words} `, toggle, text);
}

function matches(rule, finding, word) {
  if (/^#\d+$/.test(word)) return `#${finding.id}` === word || new RegExp(`${word}\\b`).test(finding.text);
  finding.words ??= [rule.title, finding.id, finding.entity, finding.name, finding.globalId, finding.text].join(' ').toLowerCase();
  return finding.words.includes(word) || (rule.words ??= (rule.requirement ?? '').toLowerCase()).includes(word);
}
