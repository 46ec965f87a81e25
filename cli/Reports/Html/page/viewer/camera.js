import { PerspectiveCamera, Vector2, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { boundsOf } from './geometry.js';

const directions = { oblique: [0.55, -1, 0.48], front: [0, -1, 0], side: [1, 0, 0], top: [0, -0.0001, 1] };
const arrows = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const fieldOfView = 12;
const fill = 0.82;

/** Orbits, pans, zooms and fits, by pointer and by key. */
export class Camera {
  lens = new PerspectiveCamera(fieldOfView);
  #canvas;
  #controls;
  #points = [];
  #size = 1;

  constructor(canvas, onChange) {
    this.#canvas = canvas;
    this.lens.up.set(0, 0, 1);
    this.#controls = Object.assign(new OrbitControls(this.lens, canvas), { zoomToCursor: true });
    this.#controls.addEventListener('change', onChange);
    canvas.addEventListener('keydown', event => this.#onKey(event));
  }

  /** Takes the points of a new model. A frame in the YZ plane is seen from the side that shows it. */
  frame(points, size) {
    this.#points = points;
    this.#size = size;
    const extent = boundsOf(points).getSize(new Vector3());
    const [x, y, z] = directions.oblique;
    this.#fit(points, extent.x < extent.y / 10 ? new Vector3(-y, -x, z) : new Vector3(x, y, z));
  }

  look(name) {
    this.#fit(this.#points, new Vector3(...directions[name]));
  }

  fit() {
    this.#fit(this.#points, this.#direction());
  }

  /** Brings points into view if they are out of it. */
  reveal(points) {
    const isSeen = point => point.clone().project(this.lens).toArray().every(coordinate => Math.abs(coordinate) < 1);
    if (points.length === 0 || points.every(isSeen)) return;
    this.#fit(points, this.#direction(), this.lens.position.distanceTo(this.#controls.target));
  }

  /** Readies the lens for a picture. */
  focus() {
    const distance = this.lens.position.distanceTo(this.#controls.target);
    const aspect = this.#canvas.clientWidth / this.#canvas.clientHeight || 1;
    Object.assign(this.lens, { aspect, near: Math.max(distance / 100, this.#size / 5000), far: distance + 4 * this.#size });
    this.lens.updateProjectionMatrix();
    this.lens.updateMatrixWorld();
  }

  /** Where a point is on the canvas, in pixels; null behind the camera. */
  toScreen(point) {
    const { x, y, z } = point.clone().project(this.lens);
    return Math.abs(z) > 1 ? null : new Vector2((x + 1) / 2 * this.#canvas.clientWidth, (1 - y) / 2 * this.#canvas.clientHeight);
  }

  #direction() {
    return this.lens.position.clone().sub(this.#controls.target);
  }

  #fit(points, direction, leastDistance = this.#size / 2) {
    const back = direction.normalize();
    const right = this.lens.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);
    const middle = boundsOf(points.map(point => new Vector3(point.dot(right), point.dot(up), point.dot(back)))).getCenter(new Vector3());
    const centre = new Vector3().addScaledVector(right, middle.x).addScaledVector(up, middle.y).addScaledVector(back, middle.z);
    this.focus();
    const slope = fill * Math.tan(fieldOfView * Math.PI / 360);
    const distance = points.reduce((most, point) => {
      const offset = point.clone().sub(centre);
      return Math.max(most, offset.dot(back) + Math.max(Math.abs(offset.dot(up)), Math.abs(offset.dot(right)) / this.lens.aspect) / slope);
    }, leastDistance);
    this.#controls.target.copy(centre);
    this.lens.position.copy(centre).addScaledVector(back, distance);
    this.#controls.update();
    this.focus();
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = arrows[event.key];
    if (arrow && event.shiftKey) {
      this.#controls.pan(30 * arrow[0], 30 * arrow[1]);
    } else if (arrow) {
      this.#controls.rotateLeft(arrow[0] * Math.PI / 24);
      this.#controls.rotateUp(arrow[1] * Math.PI / 24);
    } else if (event.key === '+' || event.key === '=') {
      this.#controls.dollyIn(0.85);
    } else if (event.key === '-') {
      this.#controls.dollyOut(0.85);
    } else if (event.key.toLowerCase() === 'f') {
      this.fit();
    } else {
      return;
    }
    event.preventDefault();
  }
}
