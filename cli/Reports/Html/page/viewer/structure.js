import { BoxGeometry, ConeGeometry, MathUtils, Matrix4, Vector3 } from 'three';
import { shapeOf, toPoints } from './geometry.js';

const all = (items, part) => items.flatMap(item => shapeOf(item)[part]);
const isNode = item => item.kind === 'Node';
const isFace = item => !!item.outlines;
const isLine = item => !isNode(item) && !isFace(item);

/** Lines thin and surfaces fade as a model grows, so that a frame is bold and a building stays clear. */
export function styleFor(items, bounds) {
  const crowding = MathUtils.clamp(Math.log10(items.length / 10) / 2.3, 0, 1);
  const size = Math.max(bounds.getSize(new Vector3()).length(), 0.5);
  return {
    size,
    width: MathUtils.lerp(5, 1.4, crowding),
    dot: MathUtils.lerp(10, 2.5, crowding),
    opacity: MathUtils.lerp(0.45, 0.16, crowding),
    glyph: size * MathUtils.lerp(0.036, 0.011, crowding),
    showsNodes: items.length < 600,
  };
}

export function drawGround(drawing, bounds, { size }) {
  const decade = 10 ** Math.floor(Math.log10(size / 8));
  const step = decade * [5, 2, 1].find(multiple => multiple * decade <= size / 8 || multiple === 1);
  const [[left, right], [near, far]] = ['x', 'y'].map(axis => [Math.floor(bounds.min[axis] / step - 1), Math.ceil(bounds.max[axis] / step + 1)]);
  const at = (x, y) => new Vector3(x * step, y * step, bounds.min.z);
  const ends = [];
  for (let column = 0; column <= right - left; column++) ends.push(at(left + column, near), at(left + column, far));
  for (let row = 0; row <= far - near; row++) ends.push(at(left, near + row), at(right, near + row));
  drawing.hairlines(ends, 'grid');
}

export function drawItems(drawing, items, faults, style, showsSurfaces) {
  const tones = [undefined, 'warning', 'error'].map(severity => ({ severity, items: items.filter(item => faults.get(item.id) === severity) }));
  const [{ items: sound }, ...faulty] = tones;
  drawSupports(drawing, items.filter(item => item.support), style);
  drawing.lines(all(sound.filter(item => item.kind === 'Curve member'), 'lines'), 'member', style.width);
  drawing.lines(all(sound.filter(item => item.kind === 'Curve connection' && item.support), 'lines'), 'support', style.width);
  drawing.hairlines(all(sound.filter(item => item.kind === 'Curve connection' && !item.support), 'lines'), 'member', 0.6);
  drawing.hairlines(items.flatMap(item => toPoints(item.offsets ?? [])), 'member');
  for (const { severity, items } of faulty) drawing.lines(all(items.filter(isLine), 'lines'), severity, style.width + 1.2);
  for (const { severity, items } of tones) {
    const faces = items.filter(item => isFace(item) && (severity || showsSurfaces));
    drawing.triangles(all(faces.filter(item => severity || item.kind === 'Surface member'), 'triangles'), severity ?? 'surface', style.opacity * (severity ? 0.55 : 1));
    drawing.hairlines(all(faces, 'lines'), severity ?? 'surface', severity ? 1 : 0.4 + style.opacity);
  }
  if (style.showsNodes) drawing.dots(all(sound.filter(isNode), 'points'), 'member', style.dot);
  for (const { severity, items } of faulty) drawing.dots(spotsOf(items, style), severity, style.dot + 4);
}

export function drawSelection(drawing, items, style) {
  const spots = spotsOf(items, style);
  drawing.triangles(all(items, 'triangles'), 'selected', 0.5);
  drawing.lines(all(items.filter(isFace), 'lines'), 'selected', 2.5);
  drawing.lines(all(items.filter(isLine), 'lines'), 'selected', style.width + 3.5);
  drawing.dots(spots, 'selected', style.dot + 22, 0.3);
  drawing.dots(spots, 'selected', style.dot + 7);
}

/** The nodes, and whatever else is too small to be seen. */
function spotsOf(items, { size }) {
  return items.map(item => shapeOf(item).points).filter(points => points.length > 0 && points.every(point => point.distanceTo(points[0]) < size / 500)).map(([first]) => first);
}

function drawSupports(drawing, supports, { glyph }) {
  const place = (point, scale) => new Matrix4().makeScale(scale, scale, scale).setPosition(point);
  const matricesOf = kind => supports.filter(item => item.support === kind).flatMap(item => isNode(item)
    ? shapeOf(item).points.map(point => place(point, glyph))
    : spread(shapeOf(item).lines, 2.5 * glyph).map(point => place(point, 0.55 * glyph)));
  drawing.solids(new BoxGeometry(1.3, 1.3, 0.45).translate(0, 0, -0.225), matricesOf('fixed'), 'support');
  drawing.solids(new ConeGeometry(0.75, 1, 4).rotateY(Math.PI / 4).rotateX(Math.PI / 2).translate(0, 0, -0.5), matricesOf('pinned'), 'support');
}

function spread(ends, spacing) {
  const points = [];
  for (let index = 0; index < ends.length; index += 2) {
    const count = Math.ceil(ends[index].distanceTo(ends[index + 1]) / spacing);
    for (let step = 0; step < count; step++) points.push(ends[index].clone().lerp(ends[index + 1], (step + 0.5) / count));
  }
  return points;
}
