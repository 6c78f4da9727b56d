import { deviceLink } from '../shell/address.js';
import { getAll } from '../shell/api.js';
import { h } from '../shell/dom.js';
import { count, moment } from '../shell/format.js';
import { table } from '../shell/table.js';

export const syntheticBadge = ({ synthetic }) =>
  synthetic && h('span.tag', { title: 'Its figures are made up' }, 'synthetic');

const linkTo = (device) => [h('a.name', { href: deviceLink(device.name) }, device.name), ' ', syntheticBadge(device)];

export async function deviceList({ signal }) {
  return [
    h('h1', 'Devices'),
    h('div.card.flush', table('Devices', [
      { title: 'Device', cell: linkTo },
      { title: 'Qubits', numeric: true, cell: ({ qubits }) => count(qubits) },
      { title: 'Two-qubit gate', cell: ({ twoQubitGate }) => h('code', twoQubitGate) },
      { title: 'Calibrations', numeric: true, cell: ({ calibrations }) => count(calibrations) },
      { title: 'Last calibrated', cell: ({ calibratedAt }) => moment(calibratedAt) },
    ], await getAll('v1/devices', { signal }))),
    h('p.quiet',
      'IBM\'s devices appear once the IBM worker runs. ',
      h('code', 'phasewalk devices add'), ' reads others from files.'),
  ];
}
