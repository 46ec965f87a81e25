import { ConeGeometry, Matrix4, Quaternion, Vector3 } from 'three';
import { linesAlong, toPoints } from './geometry.js';

const mostLabels = 16;
const coneAxis = new Vector3(0, 1, 0);

/** Draws the forces of a load case, and gives a label for each action where they are few. */
export function drawLoads(drawing, scene, loadCase, faults, style) {
  const loads = arrowsOf(scene, loadCase, style);
  for (const severity of [undefined, 'warning', 'error']) {
    const alike = loads.filter(load => faults.get(load.id) === severity);
    const arrows = alike.flatMap(load => load.arrows).filter(arrow => arrow.length > 0);
    const tops = alike.filter(load => load.unit === 'N/m').flatMap(load => linesAlong(load.arrows.map(arrow => arrow.tail)));
    const shafts = arrows.flatMap(arrow => [arrow.tail, arrow.tip.clone().addScaledVector(arrow.direction, -arrow.head)]);
    drawing.lines([...shafts, ...tops], severity ?? 'load', Math.max(1, style.width * 0.36));
    drawing.solids(new ConeGeometry(0.3, 1, 8).translate(0, -0.5, 0), arrows.map(headMatrix), severity ?? 'load');
  }
  return loads.length > mostLabels ? [] : loads.map(labelOf);
}

function arrowsOf(scene, loadCase, { glyph }) {
  const actions = new Map(scene.actions.map(action => [action.id, action]));
  const loads = loadCase.actions.map(({ id, factor }) => {
    const { unit, points, forces } = actions.get(id);
    const scaled = toPoints(forces).map(force => force.multiplyScalar(factor));
    return { id, unit, tips: toPoints(points), forces: scaled, peak: scaled.reduce((peak, force) => Math.max(peak, force.length()), 0) };
  }).filter(load => load.peak > 0);

  // Forces, line loads and area loads cannot be compared, so each kind has its own scale.
  const peaks = {};
  for (const { unit, peak } of loads) peaks[unit] = Math.max(peaks[unit] ?? 0, peak);
  for (const load of loads) {
    const longest = glyph * (load.unit === 'N' ? 4.2 : 2.8) * Math.max(load.peak / peaks[load.unit], 0.3);
    load.arrows = load.tips.map((tip, index) => {
      const direction = load.forces[index].clone().normalize();
      const length = longest * load.forces[index].length() / load.peak;
      return { tip, direction, length, head: Math.min(glyph * (load.unit === 'N' ? 0.9 : 0.6), length / 2), tail: tip.clone().addScaledVector(direction, -length) };
    });
  }
  return loads;
}

const headMatrix = ({ tip, direction, head }) => new Matrix4().compose(tip, new Quaternion().setFromUnitVectors(coneAxis, direction), new Vector3(head, head, head));

function labelOf({ unit, peak, arrows }) {
  const longest = arrows.reduce((length, arrow) => Math.max(length, arrow.length), 0);
  const peaks = arrows.filter(arrow => arrow.length > 0.999 * longest);
  return { at: peaks[peaks.length >> 1].tail, text: `${(peak / 1000).toLocaleString('en-US', { maximumSignificantDigits: 3 })} k${unit}` };
}
