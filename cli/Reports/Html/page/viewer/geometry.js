import { Box3, ShapeUtils, Vector2, Vector3 } from 'three';

/** A flat list of coordinates as points. */
export const toPoints = numbers => Array.from({ length: numbers.length / 3 }, (_, index) => new Vector3().fromArray(numbers, 3 * index));

export const toNumbers = points => points.flatMap(point => [point.x, point.y, point.z]);

export const boundsOf = points => new Box3().setFromPoints(points);

/** The ends of each line along a run of points. */
export const linesAlong = points => points.slice(1).flatMap((point, index) => [points[index], point]);

const shapes = new WeakMap();

/** An item's points, the ends of its lines, and the corners of its triangles. */
export function shapeOf(item) {
  if (!shapes.has(item)) shapes.set(item, item.outlines ? faceOf(item) : runOf(toPoints(item.points ?? [])));
  return shapes.get(item);
}

const runOf = points => ({ points, lines: linesAlong(points), triangles: [] });

function faceOf(item) {
  const [outlines, openings] = [item.outlines, item.openings].map(loops => loops.map(loop => toPoints(loop.points)));
  const loops = [...outlines, ...openings];
  const lines = loops.flatMap(loop => linesAlong([...loop, loop[0]]));
  return {
    points: loops.flat(),
    lines: outlines.length > 1 ? withoutShared(lines) : lines,
    triangles: outlines.flatMap(outline => triangulate(outline, outlines.length === 1 ? openings : [])),
  };
}

/** Leaves the border of a meshed face, without the lines between its cells. */
function withoutShared(lines) {
  const single = new Map();
  for (let index = 0; index < lines.length; index += 2) {
    const ends = lines.slice(index, index + 2);
    const key = ends.map(end => end.toArray().join()).sort().join(' ');
    if (!single.delete(key)) single.set(key, ends);
  }
  return [...single.values()].flat();
}

function triangulate(outline, openings) {
  if (outline.length < 3) return [];
  const normal = outline.reduce((sum, point, index) => sum.add(point.clone().cross(outline[(index + 1) % outline.length])), new Vector3());
  const sizes = normal.toArray().map(Math.abs);
  const dropped = sizes.indexOf(Math.max(...sizes));
  const flatten = loop => loop.map(point => Object.assign(new Vector2(point.getComponent((dropped + 1) % 3), point.getComponent((dropped + 2) % 3)), { point }));
  const [contour, holes] = [flatten(outline), openings.map(flatten)];
  const corners = ShapeUtils.triangulateShape(contour, holes).flat();
  const vertices = [contour, ...holes].flat();
  return corners.map(corner => vertices[corner].point);
}
