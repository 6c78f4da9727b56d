import { s } from '../shell/dom.js';
import { isUnresolved } from '../shell/format.js';
import { MARGIN, axes, ticksOf } from './axes.js';
import { frame } from './frame.js';
import { crosses, inSlot, markers, polyline } from './marks.js';

const MAX_SIDE = 470;
const MAX_POINTS_WITH_LARGE_MARKERS = 60;
const MAX_POINTS_WITH_WHISKERS = 1000;

/**
 * Values of φ in the complex plane, each with a cross of its two intervals unless they are so many as to form a cloud.
 *
 * @param {{slot: number, points: {re: object, im: object}[]}[]} series the first leads
 * @param {{re: number, im: number}[]} curve the exact function, if it is known between the points
 */
export function plane({ label, series, curve, describe }) {
  const extent = ({ re, im }) => Math.max(Math.abs(re.value), Math.abs(im.value));
  const reach = 1.08 * Math.max(1, d3.max(series, ({ points }) => d3.max(points, extent)));
  return frame(label, (width) => {
    const side = Math.min(MAX_SIDE, width - MARGIN.left - MARGIN.right);
    const x = d3.scaleLinear([-reach, reach], [MARGIN.left, MARGIN.left + side]);
    const y = d3.scaleLinear([-reach, reach], [MARGIN.top + side, MARGIN.top]);
    const position = ({ re, im }) => [x(re.value), y(im.value)];
    const exactPosition = ({ re, im }) => [x(re.exact), y(im.exact)];
    const [{ points: leading }] = series;
    const few = leading.length <= MAX_POINTS_WITH_LARGE_MARKERS;
    const cross = ({ re, im }) =>
      `M${x(re.low)} ${y(im.value)}H${x(re.high)}M${x(re.value)} ${y(im.low)}V${y(im.high)}`;
    const cloud = leading.length > MAX_POINTS_WITH_WHISKERS;
    const exact = apart(leading.filter(({ re }) => re.exact !== null), exactPosition).map(exactPosition);
    const content = [
      axes({ x, y, xTicks: ticksOf(x, side / 5), yTicks: ticksOf(y, side / 5), xTitle: 'Re φ(v)', yTitle: 'Im φ(v)' }),
      s('circle.unit', { cx: x(0), cy: y(0), r: x(1) - x(0) }),
      polyline('path.exact.curve', curve.map(({ re, im }) => [x(re), y(im)])),
      few && crosses(exact),
      series.map(({ slot, points }) => {
        const kept = apart(points.filter(({ re, im }) => !isUnresolved(re) && !isUnresolved(im)), position);
        return inSlot(slot,
          !cloud && s('path.whisker', { d: kept.map(cross).join('') }),
          s('g', { class: cloud && 'disc' }, markers(slot, kept.map(position), few ? 34 : cloud ? 4 : 15)));
      }).reverse(),
      !few && curve.length === 0 && crosses(exact, cloud ? 0.7 : 2.5),
    ];
    return { height: MARGIN.top + side + MARGIN.bottom, content, targets: { items: leading, position, describe } };
  });
}

/** One point for each small square of the picture; more would only cover one another. */
function apart(points, position) {
  const square = (point) => position(point).reduce((code, pixels) => code * 4096 + Math.round(pixels / 2), 0);
  return [...new Map(points.map((point) => [square(point), point])).values()];
}
