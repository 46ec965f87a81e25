import { byId, capitalised, count, element, fill, number, numberCell, pill } from './dom.js';

const levelNames = { 'not-relevant': 'Coverage only', 'not-recommended': 'Not recommended' };

/** How each concept of the views fared. */
export class ConceptTable {
  #file;
  #onChoose;

  constructor({ onChoose }) {
    this.#onChoose = onChoose;
    byId('all-concepts').addEventListener('change', () => this.show(this.#file));
  }

  show(file) {
    this.#file = file;
    const applying = file.concepts.filter(applies);
    const shown = [...byId('all-concepts').checked ? file.concepts : applying].sort((a, b) => urgency(b) - urgency(a));
    const views = [...new Set(file.concepts.map(concept => concept.view))];
    const rules = new Set(file.rules.map(rule => rule.name));
    byId('concepts').hidden = file.concepts.length === 0;
    byId('concepts-summary').textContent = `${views.length === 1 ? views[0] : count(views.length, 'view')}: ${number(applying.length)} of ${number(file.concepts.length)} apply to this model`;
    fill(byId('concept-rows'), views.flatMap(view => [
      ...views.length > 1 ? [element('tr', {}, element('th', { colSpan: 8, scope: 'colgroup' }, view))] : [],
      ...shown.filter(concept => concept.view === view).map(concept => this.#row(concept, rules)),
    ]));
  }

  #row(concept, rules) {
    const [tone, result] = resultOf(concept);
    const rule = concept.code ?? concept.name;
    const hasFindings = (tone === 'error' || tone === 'warning') && rules.has(rule);
    return element('tr', {},
      element('td', { className: 'muted' }, concept.code),
      element('td', {}, hasFindings ? element('button', { className: 'link', type: 'button', onclick: () => this.#onChoose(rule) }, concept.name) : concept.name),
      element('td', { className: 'muted' }, concept.entity),
      element('td', {}, levelNames[concept.requirement] ?? capitalised(concept.requirement ?? 'none')),
      element('td', {}, pill(tone, result)),
      numberCell(concept.met),
      numberCell(concept.unmet),
      numberCell(concept.unchecked));
  }
}

const applies = concept => !concept.checked || concept.met + concept.unmet + concept.unchecked > 0;

const urgency = concept => ['warning', 'error'].indexOf(resultOf(concept)[0]);

function resultOf(concept) {
  if (!applies(concept)) return ['neutral', 'Does not apply'];
  const breach = {
    mandatory: concept.unmet > 0 && ['error', 'Not met'],
    recommended: concept.unmet > 0 && ['warning', 'Not met'],
    excluded: concept.met > 0 && ['error', 'Used'],
    'not-recommended': concept.met > 0 && ['warning', 'Used'],
  }[concept.requirement];
  if (breach) return breach;
  if (breach === undefined && concept.met > 0) return ['neutral', 'Used'];
  if (!concept.checked || concept.unchecked > 0) return ['neutral', 'Unchecked'];
  return breach === undefined ? ['neutral', 'Not used'] : ['passed', concept.met > 0 ? 'Met' : 'Not used'];
}

export function showUncheckedRules({ uncheckedRules }) {
  byId('unchecked').hidden = uncheckedRules.length === 0;
  fill(byId('unchecked-rows'), uncheckedRules.map(({ rule, reason, instances }) =>
    element('tr', {}, element('td', {}, rule), element('td', {}, capitalised(reason)), numberCell(instances))));
}
