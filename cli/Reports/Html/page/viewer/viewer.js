import { AmbientLight, DirectionalLight, Scene, Vector2, Vector3, WebGLRenderer } from 'three';
import { Camera } from './camera.js';
import { Drawing } from './drawing.js';
import { boundsOf, shapeOf } from './geometry.js';
import { drawLabels } from './labels.js';
import { drawLoads } from './loads.js';
import { itemAt } from './picking.js';
import { drawGround, drawItems, drawSelection, styleFor } from './structure.js';

/** Makes the 3D view; null where the browser has no WebGL. */
export function create(canvas, overlay, onPick) {
  const context = canvas.getContext('webgl2', { antialias: true, alpha: true, preserveDrawingBuffer: true });
  return context && new Viewer(new WebGLRenderer({ canvas, context, alpha: true }), overlay, onPick);
}

/** Draws one analysis model. A layer is rebuilt when what it shows changes, and a picture is taken only when needed. */
class Viewer {
  camera;
  #renderer;
  #overlay;
  #world = new Scene();
  #layers = { ground: new Drawing(0), items: new Drawing(1), loads: new Drawing(2), selection: new Drawing(3, { isInFront: true }) };
  #stale = new Set();
  #isPending = false;
  #scene;
  #bounds;
  #style;
  #faults;
  #loadCase;
  #labels = [];
  #selected = [];
  #showsSurfaces = true;

  constructor(renderer, overlay, onPick) {
    this.#renderer = renderer;
    this.#overlay = overlay;
    this.camera = new Camera(renderer.domElement, () => this.#redraw());
    const sun = new DirectionalLight(0xffffff, 1.3);
    sun.position.set(0.4, -0.8, 1.2);
    this.#world.add(new AmbientLight(0xffffff, 2), sun, ...Object.values(this.#layers));
    new ResizeObserver(() => this.#redraw()).observe(renderer.domElement);
    this.#onClick(pixel => onPick(itemAt(pixel, this.#visibleItems(), this.camera, renderer.domElement, item => this.#faults.has(item.id))));
  }

  show(scene, faults) {
    const points = scene.items.flatMap(item => shapeOf(item).points);
    this.#scene = scene;
    this.#faults = faults;
    this.#bounds = boundsOf(points);
    this.#style = styleFor(scene.items, this.#bounds);
    const headroom = new Vector3(0, 0, scene.actions.length > 0 ? 3 * this.#style.glyph : 0);
    this.camera.frame([...points, ...points.map(point => point.clone().add(headroom))], this.#style.size);
    this.repaint();
  }

  mark(faults) {
    this.#faults = faults;
    this.#redraw('items', 'loads');
  }

  showLoads(loadCase) {
    this.#loadCase = loadCase;
    this.#redraw('loads');
  }

  showSurfaces(areShown) {
    this.#showsSurfaces = areShown;
    this.#redraw('items');
  }

  select(items) {
    this.#selected = items;
    this.#redraw('selection');
  }

  reveal(items) {
    this.camera.reveal(items.flatMap(item => shapeOf(item).points));
  }

  repaint() {
    this.#redraw(...Object.keys(this.#layers));
  }

  #visibleItems() {
    return this.#scene.items.filter(item => this.#faults.has(item.id)
      || (item.outlines ? this.#showsSurfaces : item.kind !== 'Node' || this.#style.showsNodes || item.support));
  }

  /** A press and a release in one place; anything else is a drag. */
  #onClick(handle) {
    const canvas = this.#renderer.domElement;
    const pixelOf = event => new Vector2(event.offsetX, event.offsetY);
    let pressed;
    canvas.addEventListener('pointerdown', event => { pressed = pixelOf(event); });
    canvas.addEventListener('click', event => pressed?.distanceTo(pixelOf(event)) < 4 && handle(pixelOf(event)));
  }

  #redraw(...layers) {
    for (const layer of layers) this.#stale.add(layer);
    if (this.#isPending) return;
    this.#isPending = true;
    requestAnimationFrame(() => {
      this.#isPending = false;
      if (this.#scene && this.#renderer.domElement.clientWidth > 0) this.#render();
    });
  }

  #render() {
    const { ground, items, loads, selection } = this.#layers;
    const isStale = layer => this.#stale.delete(layer) && (this.#layers[layer].erase(), true);
    if (isStale('ground')) drawGround(ground, this.#bounds, this.#style);
    if (isStale('items')) drawItems(items, this.#scene.items, this.#faults, this.#style, this.#showsSurfaces);
    if (isStale('loads')) this.#labels = this.#loadCase ? drawLoads(loads, this.#scene, this.#loadCase, this.#faults, this.#style) : [];
    if (isStale('selection')) drawSelection(selection, this.#selected, this.#style);

    const { clientWidth, clientHeight } = this.#renderer.domElement;
    const isResized = !this.#renderer.getSize(new Vector2()).equals(new Vector2(clientWidth, clientHeight)) || this.#renderer.getPixelRatio() !== devicePixelRatio;
    if (isResized) this.#renderer.setDrawingBufferSize(clientWidth, clientHeight, devicePixelRatio);
    this.camera.focus();
    this.#renderer.render(this.#world, this.camera.lens);
    drawLabels(this.#overlay, this.#labels, this.#scene.axes, this.camera);
  }
}
