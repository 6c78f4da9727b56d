import { keyed } from '../charts/marks.js';
import { h } from '../shell/dom.js';
import { NONE, coordinates, interval, isUnresolved, precisionOf, valueOf } from '../shell/format.js';
import { table } from '../shell/table.js';
import { card, switcher } from '../shell/widgets.js';
import { differences, figures, knowsExact } from './figures.js';
import { finder, isComplex, keyName, partsOf } from './points.js';

const WORDS = {
  'characteristic-function': { title: 'Characteristic function', key: 'v', value: 'φ(v)' },
  expectation: { title: 'Expectation', value: 'Value' },
  distribution: { title: 'Distribution', key: 'Sum', value: 'Probability', masses: true },
  probability: { title: 'Probability', key: 'Threshold', value: 'P(sum ≤ threshold)' },
  quantile: { title: 'Quantiles', key: 'Level', value: 'Quantile' },
  delta: { title: 'Delta', key: 'Strike', value: 'Delta' },
  call: { title: 'Call', key: 'Strike', value: 'Price' },
  put: { title: 'Put', key: 'Strike', value: 'Price' },
  mean: { title: 'Mean', key: 'Axis', value: 'Mean' },
  variance: { title: 'Variance', key: 'Axis', value: 'Variance' },
  'expected-shortfall': { title: 'Expected shortfall', key: 'Level', value: 'Expected shortfall' },
  'final-state': { title: 'Final state', key: 'State', value: 'Probability', masses: true },
};

const isPrice = (asked) => String(asked?.of).trim().toLowerCase() === 'price';

/** The labels of a quantity, as its request's `atLeast` and `of` change them. */
function wordsFor(type, asked) {
  const variable = isPrice(asked) ? 'price' : 'sum';
  return {
    ...WORDS[type],
    ...(type === 'probability' && { value: `P(${variable} ${asked?.atLeast === undefined ? '≤' : '≥'} threshold)` }),
    ...(type === 'distribution' && isPrice(asked) && { key: 'Price' }),
  };
}

/** Says what the marks of an unresolved point mean, if there is one. */
const unresolvedNote = ({ series }) =>
  series.some(({ points }) => points.some((point) => partsOf(point).some(([, estimate]) => isUnresolved(estimate))))
  && h('p.quiet.unresolved-note',
    'A dashed interval with no marker is unresolved: the counts add next to nothing to bounds on the process.');

/** Whether the estimates are few enough to list under their chart. A single real number is a headline instead. */
const isFew = (points) => points.length <= 5 && (points.length > 1 || isComplex(points[0]));

/** Every number that the charts draw, with the series side by side at each key. */
function numbers({ words, series }) {
  const { points } = series[0];
  const name = keyName(points);
  const finders = series.map((each) => finder(each.points));
  const rows = points.flatMap((point) =>
    series.map((each, order) => ({ each, point: order === 0 ? point : finders[order](point) }))
      .filter((row) => row.point));
  const checked = rows.some(({ point }) => Number.isFinite(partsOf(point)[0][1].bias));
  const estimateColumns = partsOf(points[0]).flatMap(([part], position) => {
    const column = (title, cell) => ({ title, numeric: true, cell: ({ point }) => cell(partsOf(point)[position][1]) });
    return [
      column({ re: 'Re φ(v)', im: 'Im φ(v)' }[part] ?? words.value,
        (estimate) => h(isUnresolved(estimate) ? 'span.quiet' : 'strong', valueOf(estimate))),
      column('Interval', interval),
      checked && column('Bias', (estimate) => precisionOf(estimate)(estimate.bias ?? null)),
      !isComplex(points[0]) && column('Prior', ({ prior }) => (prior ? interval(prior) : NONE)),
      column('Exact', (estimate) => precisionOf(estimate)(estimate.exact)),
    ];
  });
  return table(words.title, [
    name && { title: words.key, cell: ({ point }) => coordinates(point[name]) },
    series.length > 1 && { title: 'Series', cell: ({ each }) => keyed(each) },
    ...estimateColumns,
  ], rows);
}

/**
 * A quantity as charts or as a table. `redraw()` shows what `drawn()` gives by then, in the view that the user chose.
 *
 * @param asked the quantity as the request wrote it
 * @param {() => {series: object[], curve: object[]}} drawn
 */
export function quantityCard(type, asked, drawn) {
  const words = wordsFor(type, asked);
  const subject = () => ({ words, ...drawn() });
  const opening = subject();
  const complex = opening.series.length > 0 && isComplex(opening.series[0].points[0]);
  const view = (show) => () => {
    const now = subject();
    return now.series.length > 0 ? show(now) : h('p.quiet', 'No series that is shown has a point here.');
  };
  const { buttons, place, redraw } = switcher(`View of ${words.title}`, {
    Chart: view((now) => [figures(now), unresolvedNote(now), isFew(now.series[0].points) && numbers(now)]),
    ...(complex && knowsExact(opening) && { Difference: view(differences) }),
    Table: view(numbers),
  });
  const written = (word, text) => text !== undefined && text !== null && [` ${word} `, h('code', String(text))];
  const title = [
    words.title,
    written('of', asked?.function),
    written('given', asked?.given),
    isPrice(asked) && ', in prices',
  ];
  return { element: card(title, buttons, place), redraw };
}
