import { toPoints } from './geometry.js';

function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Writes over the canvas: the sizes of the loads, and the model's axes in a corner. */
export function drawLabels(overlay, labels, axes, camera) {
  const towardsCamera = camera.lens.quaternion.clone().invert();
  const triad = toPoints(axes).flatMap((axis, index) => {
    const { x, y } = axis.applyQuaternion(towardsCamera);
    return Math.hypot(x, y) < 0.1 ? [] : [svg('line', { x2: 24 * x, y2: -24 * y }), svg('text', { x: 33 * x, y: -33 * y }, 'XYZ'[index])];
  });
  overlay.replaceChildren(svg('svg', { viewBox: '-42 -42 84 84' }, ...triad));
  for (const { at, text } of labels) {
    const pixel = camera.toScreen(at);
    if (!pixel) continue;
    const label = Object.assign(document.createElement('span'), { textContent: text });
    label.style.transform = `translate(${pixel.x}px, ${pixel.y}px) translate(-50%, -130%)`;
    overlay.append(label);
  }
}
