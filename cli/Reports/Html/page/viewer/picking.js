import { Line3, Raycaster, Vector2, Vector3 } from 'three';
import { shapeOf } from './geometry.js';

const reach = 7;

/** The item under a pixel: a node before a line, and a line before a surface. Of two in one place, a member or a faulty one. */
export function itemAt(pixel, items, camera, canvas, isFaulty) {
  const pointer = new Vector3(pixel.x, pixel.y, 0);
  const onScreen = point => {
    const at = camera.toScreen(point);
    return at && new Vector3(at.x, at.y, 0);
  };
  const toLines = ({ lines }) => {
    let least = Infinity;
    for (let index = 0; index < lines.length; index += 2) {
      const [from, to] = [onScreen(lines[index]), onScreen(lines[index + 1])];
      if (from && to) least = Math.min(least, (from.equals(to) ? from : new Line3(from, to).closestPointToPoint(pointer, true, new Vector3())).distanceTo(pointer));
    }
    return least;
  };

  const caster = new Raycaster();
  caster.setFromCamera(new Vector2(2 * pixel.x / canvas.clientWidth - 1, 1 - 2 * pixel.y / canvas.clientHeight), camera.lens);
  const toTriangles = ({ triangles }) => {
    for (let index = 0; index < triangles.length; index += 3) {
      const hit = caster.ray.intersectTriangle(...triangles.slice(index, index + 3), false, new Vector3());
      if (hit) return hit.distanceTo(caster.ray.origin);
    }
    return Infinity;
  };

  const rank = item => (isFaulty(item) ? 2 : 0) + (item.kind.endsWith('member') ? 1 : 0);
  const nearest = (candidates, measure, limit) => candidates
    .map(item => ({ item, distance: measure(shapeOf(item)) }))
    .filter(({ distance }) => distance < limit)
    .sort((a, b) => (Math.abs(a.distance - b.distance) > 1e-3 ? a.distance - b.distance : rank(b.item) - rank(a.item)))[0]?.item;
  return nearest(items.filter(item => item.kind === 'Node' && item.points), ({ points }) => onScreen(points[0])?.distanceTo(pointer) ?? Infinity, reach)
    ?? nearest(items.filter(item => !item.outlines), toLines, reach)
    ?? nearest(items.filter(item => item.outlines), toTriangles, Infinity)
    ?? null;
}
