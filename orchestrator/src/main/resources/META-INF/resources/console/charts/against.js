import { s } from '../shell/dom.js';
import { MARGIN, axes, marginFor, padded, ticksOf } from './axes.js';
import { frame } from './frame.js';
import { crosses, inSlot, markers, polyline } from './marks.js';
import { zoom } from './zoom.js';

/**
 * @typedef {{at: number, value: number, low: number, high: number, unresolved?: boolean}} Mark
 * @typedef {{slot: number, marks: Mark[]}} Series its marks in the order of `at`
 */

// With fewer pixels per point than this, markers would touch, so a series is drawn as a line within a band.
const ROOM_FOR_MARKERS = 9;
const DODGE = 7;
const MAX_BAR_WIDTH = 36;

const isResolved = ({ unresolved }) => !unresolved;

/**
 * Estimates with their intervals against one axis. The first series leads: the cursor follows it.
 *
 * @param {object} chart
 * @param {Series[]} chart.series
 * @param {{at: number, value: number}[]} chart.exact at the measured points
 * @param {{at: number, value: number}[]} [chart.curve] the exact function between them
 * @param {(at: number) => string} [chart.nameOf] names whole positions, where the axis only counts the points
 * @param {boolean} [chart.bars] whether the values are masses, drawn up from zero
 */
export function against({ label, xTitle, yTitle, height = 280, series, exact, curve = [], nameOf, bars, describe }) {
  const positions = series[0].marks.map(({ at }) => at);
  const view = zoom(positions);
  // Series are shifted sideways so that their intervals can be told apart, unless the exact curve slopes: a shifted
  // point would then seem to miss it.
  const onCurve = curve.some(({ value }) => value !== curve[0].value);
  return view.around(frame(label, (width) => {
    const [from, to] = view.range() ?? [positions[0], positions.at(-1)];
    const within = (marks) => marks.filter(({ at }) => at >= from && at <= to);
    const shown = series.map(({ slot, marks }) => ({ slot, marks: within(marks) }));
    const heights = [
      ...shown.flatMap(({ marks }) => [d3.min(marks, ({ low }) => low), d3.max(marks, ({ high }) => high)]),
      ...[exact, curve].flatMap((marks) => d3.extent(within(marks), ({ value }) => value)),
      bars ? 0 : undefined,
    ];
    const y = d3.scaleLinear(padded(heights), [height - MARGIN.bottom, MARGIN.top]);
    const yTicks = ticksOf(y, 42);
    const left = marginFor(yTicks);
    const room = (width - left - MARGIN.right) / shown[0].marks.length;
    const x = d3.scaleLinear(
      padded([from, to], Math.max(0.01, Math.min(bars || nameOf ? 0.5 : 0.05, 0.6 / shown[0].marks.length))),
      [left, width - MARGIN.right]);
    const xTicks = nameOf ? namedTicks(x, from, to, nameOf) : ticksOf(x, 64);
    const position = ({ at, value }) => [x(at), y(value)];
    const dense = room < ROOM_FOR_MARKERS;
    const dodge = onCurve ? 0 : Math.min(DODGE, room / (shown.length + 1));
    const shift = (order) => (order - (shown.length - 1) / 2) * dodge;
    const exactLine = polyline('path.exact.curve', thinned(within(curve), x).map(position));
    const content = [
      axes({ x, y, xTicks, yTicks, xTitle, yTitle }),
      bars && !dense && barsOf(shown[0], x, y),
      !dense && [exactLine, crosses(within(exact).map(position))],
      shown.map((each, order) => (dense ? band(each, x, y) : whiskers(each, (at) => x(at) + shift(order), y)))
        .reverse(),
      dense && (curve.length > 0 ? exactLine : polyline('path.exact.dashed', thinned(within(exact), x).map(position))),
      view.surface(x, y),
    ];
    const cursor = (mark) => [x(mark.at) + (dense ? 0 : shift(0)), y(mark.value)];
    return { height, content, targets: { items: shown[0].marks, position: cursor, describe, byColumn: true } };
  }));
}

function namedTicks(x, from, to, nameOf) {
  return ticksOf(x, 30).map(([at]) => at).filter((at) => Number.isInteger(at) && at >= from && at <= to)
    .map((at) => [at, nameOf(at)]);
}

/**
 * Thins marks to two per pixel column, the lowest and the highest, with the widest interval, so that no peak is lost.
 */
function thinned(marks, x) {
  return d3.groups(marks, ({ at }) => Math.round(x(at))).flatMap(([, column]) => {
    if (column.length <= 2) {
      return column;
    }
    const reach = { low: d3.min(column, ({ low }) => low), high: d3.max(column, ({ high }) => high) };
    const extremes = [d3.least(column, ({ value }) => value), d3.greatest(column, ({ value }) => value)];
    return d3.sort(extremes, ({ at }) => at).map((mark) => ({ ...mark, ...reach }));
  });
}

function band({ slot, marks }, x, y) {
  const kept = thinned(marks, x);
  return inSlot(slot,
    s('path.band', { d: d3.area(({ at }) => x(at), ({ low }) => y(low), ({ high }) => y(high))(kept) }),
    s('path.trace', { d: d3.line(({ at }) => x(at), ({ value }) => y(value)).defined(isResolved)(kept) ?? '' }));
}

function whiskers({ slot, marks }, x, y) {
  const whisker = ({ at, low, high }) => `M${x(at) - 3} ${y(low)}h6m-3 0V${y(high)}m-3 0h6`;
  const bounds = marks.filter(({ unresolved }) => unresolved);
  return inSlot(slot,
    s('path.whisker', { d: marks.filter(isResolved).map(whisker).join('') }),
    bounds.length > 0 && s('path.whisker.unresolved', { d: bounds.map(whisker).join('') }),
    markers(slot, marks.filter(isResolved).map(({ at, value }) => [x(at), y(value)])));
}

function barsOf({ slot, marks }, x, y) {
  const closest = d3.min(d3.pairs(marks, (a, b) => x(b.at) - x(a.at))) ?? Infinity;
  const width = Math.max(2, Math.min(MAX_BAR_WIDTH, closest * 0.75));
  const bar = ({ at, value }) => `M${x(at) - width / 2} ${y(0)}V${y(value)}h${width}V${y(0)}z`;
  return inSlot(slot, s('path.band', { d: marks.filter(isResolved).map(bar).join('') }));
}
