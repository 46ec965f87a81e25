import { byId, count, element, fill, option } from './dom.js';

/** The 3D view's card: what it shows, what is selected and marked in it, and the controls around it. */
export class ViewPanel {
  #viewer;
  #scenes = [];
  #scene = null;
  #items = new Map();
  #faults = new Map();
  #selected = [];
  #onPick;

  constructor({ onPick }) {
    this.#onPick = onPick;
    byId('scene').addEventListener('change', () => {
      this.#showScene(byId('scene').selectedIndex);
      onPick(null);
    });
    byId('case').addEventListener('change', () => this.#showCase(byId('case').selectedIndex - 1));
    byId('surfaces').addEventListener('change', () => this.#viewer?.showSurfaces(byId('surfaces').checked));
    byId('fit').addEventListener('click', () => this.#viewer?.camera.fit());
    for (const button of document.querySelectorAll('[data-look]')) button.addEventListener('click', () => this.#viewer?.camera.look(button.dataset.look));
    byId('canvas').addEventListener('keydown', event => this.#onKey(event));
  }

  show({ scenes }) {
    this.#scenes = scenes;
    this.#scene = null;
    byId('view').hidden = byId('skip').hidden = scenes.length === 0;
    byId('workspace').classList.toggle('has-view', scenes.length > 0);
    if (scenes.length === 0) return;
    this.#viewer ??= structureViewer.create(byId('canvas'), byId('labels'), item => this.#pick(item));
    byId('no-webgl').hidden = !!this.#viewer;
    byId('scene').hidden = scenes.length === 1;
    byId('scene-name').textContent = scenes.length === 1 ? scenes[0].name : 'Model';
    fill(byId('scene'), scenes.map((scene, index) => option(index, scene.name)));
    this.#showScene(0);
  }

  /** Colours what the findings affect by their worst severity. A fault of an action marks its arrows, not the item under it. */
  mark(groups) {
    if (!this.#scene) return;
    const actions = new Set(this.#scenes.flatMap(scene => scene.actions.map(action => action.id)));
    this.#faults = new Map();
    for (const { rule: { severity }, findings } of groups.filter(({ rule }) => rule.severity !== 'info')) {
      for (const { affects = [] } of findings) {
        for (const id of actions.has(affects[0]) ? affects.filter(id => actions.has(id)) : affects) {
          if (this.#faults.get(id) !== 'error') this.#faults.set(id, severity);
        }
      }
    }
    this.#viewer?.mark(this.#faults);
  }

  /** Selects what a finding affects, in the model and the load case that hold it. */
  highlight(finding) {
    if (!this.#scene) return;
    const ids = new Set(finding?.part ?? finding?.affects);
    const holds = scene => scene.items.some(item => ids.has(item.id)) || scene.actions.some(action => ids.has(action.id));
    if (!holds(this.#scene) && this.#scenes.some(holds)) this.#showScene(this.#scenes.findIndex(holds));
    const loadCase = this.#scene.cases.findIndex(({ actions }) => actions.some(action => ids.has(action.id)));
    if (loadCase >= 0) this.#showCase(loadCase);
    this.#select([...ids].map(id => this.#items.get(id)).filter(Boolean), finding);
    this.#viewer?.reveal(this.#selected);
  }

  repaint() {
    this.#viewer?.repaint();
  }

  #showScene(index) {
    const scene = this.#scene = this.#scenes[index];
    this.#items = new Map(scene.items.map(item => [item.id, item]));
    byId('scene').selectedIndex = index;
    byId('case-label').hidden = scene.cases.length === 0;
    byId('surfaces-label').hidden = !scene.items.some(item => item.outlines);
    fill(byId('case'), [option('', 'None'), ...scene.cases.map((loadCase, place) => option(place, loadCase.name))]);
    this.#viewer?.show(scene, this.#faults);

    // The arrows of a whole building would hide it, so those wait to be chosen.
    const drawn = new Set(scene.actions.filter(action => action.points.length > 0).map(action => action.id));
    this.#showCase(scene.cases.findIndex(({ actions }) => actions.length <= 60 && actions.some(action => drawn.has(action.id))));
    this.#select([]);
  }

  #showCase(index) {
    const loadCase = this.#scene.cases[index];
    byId('case').selectedIndex = index + 1;
    byId('case-summary').textContent = loadCase ? `${loadCase.name}: ${loadCase.summary}` : '';
    this.#viewer?.showLoads(loadCase);
  }

  #pick(item) {
    this.#select(item ? [item] : []);
    this.#onPick(item);
  }

  #select(items, finding) {
    this.#selected = items;
    this.#viewer?.select(items);
    byId('view').dataset.selected = items.map(item => item.id).join(' ');
    byId('selection').hidden = items.length === 0 && !finding;
    fill(byId('selection'), describe(items));
  }

  #onKey(event) {
    const step = { n: 1, p: -1 }[event.key.toLowerCase()];
    if (event.key === 'Escape') this.#pick(null);
    if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
    const faulty = this.#scene.items.filter(item => this.#faults.has(item.id));
    const stops = faulty.length > 0 ? faulty : this.#scene.items;
    const current = stops.indexOf(this.#selected[0]);
    this.#pick(stops.at(current < 0 ? Math.min(step, 0) : (current + step) % stops.length));
    this.#viewer?.reveal(this.#selected);
  }
}

function describe(items) {
  if (items.length === 0) return [element('p', { className: 'muted' }, 'This finding is on no member or connection.')];
  const [item] = items;
  if (items.length > 1) {
    const names = items.slice(0, 6).map(({ id, name }) => (name?.trim() ? `${name} (#${id})` : `#${id}`));
    return [element('h3', {}, count(items.length, 'item')), element('p', { className: 'muted' }, names.join(', '), items.length > names.length && ', …')];
  }
  return [
    element('h3', {}, item.name?.trim() || `#${item.id}`),
    element('p', { className: 'muted' }, `${item.kind} #${item.id}${item.points || item.outlines ? '' : ', with no geometry'}`),
    element('dl', {}, ...item.facts.map((label, index) =>
      index % 2 === 0 && element('div', {}, element('dt', {}, label), element('dd', {}, item.facts[index + 1])))),
  ];
}
