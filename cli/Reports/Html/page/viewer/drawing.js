import {
  BufferGeometry, CanvasTexture, Color, DoubleSide, Group, InstancedMesh, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial, Points, PointsMaterial,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { toNumbers } from './geometry.js';

/** A colour of the page's style sheet, so that the view follows its theme. */
const colourOf = name => new Color(getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim());

const disc = (() => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#fff';
  pen.arc(32, 32, 30, 0, 2 * Math.PI);
  pen.fill();
  return new CanvasTexture(canvas);
})();

/** One layer of the picture. Each call draws all things of one look at once, which keeps a large model quick. */
export class Drawing extends Group {
  #order;
  #isInFront;

  constructor(order, { isInFront = false } = {}) {
    super();
    this.#order = order;
    this.#isInFront = isInFront;
  }

  erase() {
    for (const child of this.children) {
      child.geometry.dispose();
      child.material.dispose();
      if (child.isInstancedMesh) child.dispose();
    }
    this.clear();
  }

  /** Lines between pairs of points, with a width in pixels. */
  lines(ends, colour, linewidth) {
    if (ends.length > 0) this.#place(new LineSegments2(new LineSegmentsGeometry().setPositions(toNumbers(ends)), new LineMaterial({ color: colourOf(colour), linewidth })));
  }

  hairlines(ends, colour, opacity = 1) {
    if (ends.length > 0) this.#place(new LineSegments(new BufferGeometry().setFromPoints(ends), new LineBasicMaterial({ color: colourOf(colour), opacity, depthWrite: false })));
  }

  dots(points, colour, size, opacity = 1) {
    const material = { color: colourOf(colour), size, opacity, sizeAttenuation: false, map: disc, depthWrite: false, depthTest: false };
    if (points.length > 0) this.#place(new Points(new BufferGeometry().setFromPoints(points), new PointsMaterial(material)));
  }

  triangles(corners, colour, opacity) {
    if (corners.length === 0) return;
    const geometry = new BufferGeometry().setFromPoints(corners);
    geometry.computeVertexNormals();
    const behindLines = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 2 };
    this.#place(new Mesh(geometry, new MeshLambertMaterial({ color: colourOf(colour), opacity, side: DoubleSide, depthWrite: false, ...behindLines })));
  }

  /** Copies of one solid, each moved by a matrix. */
  solids(geometry, matrices, colour) {
    if (matrices.length === 0) return;
    const mesh = new InstancedMesh(geometry, new MeshLambertMaterial({ color: colourOf(colour), flatShading: true }), matrices.length);
    matrices.forEach((matrix, index) => mesh.setMatrixAt(index, matrix));
    this.#place(mesh);
  }

  // All counts as transparent, so that the order given here is the only one.
  #place(object) {
    object.material.transparent = true;
    object.material.depthTest &&= !this.#isInFront;
    object.renderOrder = this.#order + this.children.length / 100;
    object.frustumCulled = false;
    this.add(object);
  }
}
