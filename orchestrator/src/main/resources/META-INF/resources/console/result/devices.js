import { h } from '../shell/dom.js';
import { plural, significant } from '../shell/format.js';
import { table } from '../shell/table.js';
import { byline, card } from '../shell/widgets.js';
import { finder, keyName, partsOf } from './points.js';

function answer(estimate) {
  if (!estimate || estimate.resolved === false) {
    return h('span.quiet', 'unresolved');
  }
  return `${significant(estimate.value, 4)} ± ${significant((estimate.high - estimate.low) / 2, 2)}`;
}

function quantityTable({ type, points }, position, devices) {
  const key = keyName(points);
  const rows = points.flatMap((point) => partsOf(point).map(([part, estimate]) => ({ point, part, estimate })));
  const column = ({ backend, quantities }) => {
    const find = finder(quantities[position].points);
    const cell = ({ point, part }) => answer(new Map(partsOf(find(point))).get(part));
    return { title: backend, numeric: true, cell };
  };
  return table(`${type} by device`, [
    { title: key ?? 'Quantity', cell: ({ point }) => (key ? [point[key]].flat().map(shortNumber).join(', ') : type) },
    rows[0].part !== 'value' && { title: 'Part', cell: ({ part }) => part },
    { title: 'Combined', numeric: true, cell: ({ estimate }) => answer(estimate) },
    ...devices.filter(({ quantities }) => quantities?.[position]).map(column),
  ], rows);
}

const shortNumber = (number) => significant(number, 6);

/** What each of a campaign's devices says by itself, beside the combined answer. Absent with one device. */
export function devicesCard({ quantities, devices = [] }) {
  return devices.length > 0 && card('By device', null,
    byline(devices.map(({ backend, shots }) => `${backend}: ${plural(shots, 'shot')}`)),
    devices.some((device) => device.quantities)
      ? quantities.map((each, position) => each.points.length > 0 && quantityTable(each, position, devices))
      : h('p.quiet', 'The result has too many points to repeat for each device.'));
}
