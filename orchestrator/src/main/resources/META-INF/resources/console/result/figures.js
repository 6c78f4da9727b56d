import { against } from '../charts/against.js';
import { bubbles } from '../charts/bubbles.js';
import { readout } from '../charts/frame.js';
import { intervals } from '../charts/intervals.js';
import { exactKey, keyed } from '../charts/marks.js';
import { plane } from '../charts/plane.js';
import { h } from '../shell/dom.js';
import { coordinates, interval, isUnresolved, precisionOf, valueOf } from '../shell/format.js';
import { axisFor, finder, isComplex, keyName, partsOf } from './points.js';

/**
 * One quantity, ready to be drawn.
 *
 * @typedef {object} Subject
 * @property {{title: string, key?: string, value: string, masses?: boolean}} words
 * @property {{slot: number, label: string, points: object[]}[]} series the first leads
 * @property {{at: number, re: number, im: number}[]} curve the exact function between the points, if it is known
 */

const LOW_CHART = 250;

/** The tooltip of a point: every series' estimate there, and the exact value. */
function describer({ words, series }) {
  const finders = series.map(({ points }) => finder(points));
  const name = keyName(series[0].points);
  const cells = (point, cell) => partsOf(point).flatMap(([part, estimate]) => cell(estimate, part === 'im' ? 'i' : ''));
  return (point) => readout(name ? `${words.key} ${coordinates(point[name])}` : words.title, [
    ...series.map((each, order) => {
      const found = finders[order](point);
      return found && [keyed(each), ...cells(found, (estimate, unit) =>
        [[valueOf(estimate), isUnresolved(estimate) ? '' : unit, h('small', interval(estimate))]])];
    }),
    partsOf(point)[0][1].exact !== null
    && [exactKey(), ...cells(point, (estimate, unit) => [[precisionOf(estimate)(estimate.exact), unit]])],
  ]);
}

/** Charts one part (value, re or im) of the estimates against their key. `difference` subtracts the exact value. */
function partChart(subject, { part, yTitle, difference, height }) {
  const { words, series, curve } = subject;
  const axis = axisFor(series[0].points, words.key);
  const ofPart = (point) => (part ? point[part] : point);
  const marksOf = (points) => d3.sort(points.map((point) => {
    const { value, low, high, exact } = ofPart(point);
    const base = difference ? exact ?? NaN : 0;
    const unresolved = isUnresolved(ofPart(point));
    return { at: axis.at(point), value: value - base, low: low - base, high: high - base, unresolved, exact, point };
  }).filter(({ at, value }) => Number.isFinite(at + value)), ({ at }) => at);
  const drawn = series.map(({ slot, points }) => ({ slot, marks: marksOf(points) }));
  const [{ marks }] = drawn;
  const describe = describer(subject);
  return against({
    label: `${yTitle} against ${axis.title}`,
    xTitle: axis.title,
    yTitle,
    height,
    series: drawn,
    exact: difference ? [] : marks.filter(({ exact }) => exact !== null).map(({ at, exact }) => ({ at, value: exact })),
    curve: difference
      ? [marks[0], marks.at(-1)].map(({ at }) => ({ at, value: 0 }))
      : curve.map((point) => ({ at: point.at, value: part === 'im' ? point.im : point.re })),
    nameOf: axis.keyAt && ((position) => coordinates(axis.keyAt(position))),
    bars: words.masses && !difference,
    describe: ({ point }) => describe(point),
  });
}

export const knowsExact = ({ series }) => series[0].points.some((point) => partsOf(point)[0][1].exact !== null);

/** The real and the imaginary part of φ, less their exact values. */
export function differences(subject) {
  return h('div.figures.even',
    partChart(subject, { part: 're', yTitle: 'Re φ(v) − exact', difference: true }),
    partChart(subject, { part: 'im', yTitle: 'Im φ(v) − exact', difference: true }));
}

function complexFigures(subject) {
  const { series, curve } = subject;
  return h('div.figures',
    h('div',
      partChart(subject, { part: 're', yTitle: 'Re φ(v)', height: LOW_CHART }),
      partChart(subject, { part: 'im', yTitle: 'Im φ(v)', height: LOW_CHART })),
    plane({ label: 'φ(v) in the complex plane', series, curve, describe: describer(subject) }));
}

function singleFigures(subject) {
  const { words, series } = subject;
  const [point] = series[0].points;
  const name = keyName([point]);
  const format = precisionOf(point);
  const rows = series.map((each) => ({ ...each, estimate: finder(each.points)(point) }))
    .filter(({ estimate }) => estimate);
  const describe = describer(subject);
  return h('div.figures.single',
    h('div.headline',
      h('p.quiet', series[0].label, name && `, at ${words.key.toLowerCase()} ${coordinates(point[name])}`),
      h('p.figure', valueOf(point)),
      h('p', interval(point), point.exact !== null && h('span.quiet', `; exact ${format(point.exact)}`))),
    intervals({ label: `${words.title}, with its interval`, rows, describe: () => describe(point) }));
}

/** The charts that suit a quantity. */
export function figures(subject) {
  const { words, series: [leading] } = subject;
  const [first] = leading.points;
  if (isComplex(first)) {
    return complexFigures(subject);
  }
  if (leading.points.length === 1) {
    return singleFigures(subject);
  }
  return h('div.figures',
    first.x?.length === 2 && bubbles({ ...leading, label: 'Distribution on the plane', describe: describer(subject) }),
    partChart(subject, { yTitle: words.value }),
    knowsExact(subject) && partChart(subject, { yTitle: `${words.value} − exact`, difference: true }));
}
