import { s } from '../shell/dom.js';

export const MARGIN = { top: 28, right: 14, bottom: 42, left: 46 };

const LETTER_WIDTH = 6.6;

/** A range that holds these numbers with some room, and is never a single point. */
export function padded(numbers, share = 0.05) {
  const [low = 0, high = 0] = d3.extent(numbers);
  const room = (high - low) * share || Math.abs(high) * share || share;
  return [low - room, high + room];
}

/** A scale's round values as `[value, label]`, about `spacing` pixels apart, or further if their labels need it. */
export function ticksOf(scale, spacing, format = null) {
  const [from, to] = scale.range();
  const wanted = Math.max(2, Math.floor(Math.abs(to - from) / spacing));
  const label = format ?? scale.tickFormat(wanted);
  return scale.ticks(wanted).map((value) => [value, label(value)]);
}

/** The width of the longest of these ticks' labels. */
export const labelWidth = (ticks) => d3.max(ticks, ([, label]) => label.length * LETTER_WIDTH) ?? 0;

/** A left margin that has room for these ticks. */
export const marginFor = (ticks) => Math.max(MARGIN.left, labelWidth(ticks) + 12);

/** Grid lines, tick labels and titles for two scales. Labels that would touch are thinned out. */
export function axes({ x, y, xTicks, yTicks, xTitle, yTitle }) {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const gap = xTicks.length > 1 ? x(xTicks[1][0]) - x(xTicks[0][0]) : Infinity;
  const stride = Math.max(1, Math.ceil((labelWidth(xTicks) + 8) / gap));
  return s('g.axes',
    yTicks.map(([value, label]) => [
      s(value === 0 ? 'line.zero' : 'line', { x1: left, x2: right, y1: y(value), y2: y(value) }),
      s('text.end', { x: left - 8, y: y(value) + 4 }, label),
    ]),
    xTicks.map(([value, label], position) => [
      s(value === 0 ? 'line.zero' : 'line', { x1: x(value), x2: x(value), y1: top, y2: bottom }),
      position % stride === 0 && s('text.middle', { x: x(value), y: bottom + 17 }, label),
    ]),
    xTitle && s('text.title.middle', { x: (left + right) / 2, y: bottom + 36 }, xTitle),
    yTitle && s('text.title', { x: 0, y: 12 }, yTitle));
}
