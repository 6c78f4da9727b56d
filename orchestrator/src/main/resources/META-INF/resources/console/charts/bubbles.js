import { s } from '../shell/dom.js';
import { isUnresolved } from '../shell/format.js';
import { MARGIN, axes, marginFor, padded, ticksOf } from './axes.js';
import { frame } from './frame.js';
import { inSlot } from './marks.js';

const HEIGHT = 320;
const MAX_RADIUS = 26;
const MIN_RADIUS = 0.4;

/**
 * A distribution on a plane. A disc's area is the estimated chance of its sum, and a ring's the exact one.
 *
 * @param {{x: number[], value: number, exact: ?number}[]} points
 */
export function bubbles({ label, slot, points, describe }) {
  const along = (axis) => d3.sort(new Set(points.map(({ x }) => x[axis])));
  const [columns, rows] = [along(0), along(1)];
  return frame(label, (width) => {
    const y = d3.scaleLinear(padded(rows, 0.7 / rows.length), [HEIGHT - MARGIN.bottom, MARGIN.top]);
    const yTicks = ticksOf(y, 42);
    const x = d3.scaleLinear(padded(columns, 0.7 / columns.length), [marginFor(yTicks), width - MARGIN.right]);
    const room = (values, scale) => Math.abs(scale.range()[1] - scale.range()[0]) / (values.length + 1);
    const radius = d3.scaleSqrt(
      [0, d3.max(points, ({ value, exact }) => Math.max(value, exact))],
      [0, Math.max(2, Math.min(MAX_RADIUS, room(columns, x) / 2, room(rows, y) / 2))]);
    const position = (point) => [x(point.x[0]), y(point.x[1])];
    const discs = (selector, chance) => s(selector, {
      d: points.filter((point) => radius(chance(point)) > MIN_RADIUS).map((point) => {
        const r = radius(chance(point));
        return `M${position(point)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
      }).join(''),
    });
    const content = [
      axes({ x, y, xTicks: ticksOf(x, 64), yTicks, xTitle: 'x1', yTitle: 'x2 (area is probability; rings are exact)' }),
      inSlot(slot, discs('path.disc', (point) => (isUnresolved(point) ? 0 : point.value))),
      discs('path.exact.curve', ({ exact }) => exact ?? 0),
    ];
    return { height: HEIGHT, content, targets: { items: points, position, describe } };
  });
}
