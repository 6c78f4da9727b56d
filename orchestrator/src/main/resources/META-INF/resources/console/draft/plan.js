import { h } from '../shell/dom.js';
import { count, duration, mitigationName, percent, significant } from '../shell/format.js';
import { table } from '../shell/table.js';
import { facts, warnings } from '../shell/widgets.js';

/** A plan's shots. One that samples in rounds has a limit, and a forecast of what it will use of that. */
export const shotFacts = ({ shots, rounds }) => (rounds
  ? [['Shots, at most', count(shots)], ['Shots expected', count(rounds.expectedShots)], ['Most rounds', rounds.most]]
  : [['Shots', count(shots)]]);

/** A plan's backend, or all of them if it has several. */
export const backendNames = ({ backend, devices = [] }) =>
  (devices.length > 1 ? devices.map((device) => device.backend).join(', ') : backend);

/** What the provider's account has left, where it has a limit. */
export const allowanceFact = ({ qpuSecondsLeft }) =>
  qpuSecondsLeft !== undefined && ['Allowance left', duration(qpuSecondsLeft)];

function tileFact({ devices = [] }) {
  const counts = devices.map(({ tiles }) => tiles.length);
  return counts.some((tiles) => tiles > 1) && ['Tiles', counts.join(', ')];
}

/** What a plan costs and promises. `paid` says whether its backend costs money. */
export function planSummary(plan, paid) {
  const part = (title, width) => ({ title, numeric: true, cell: (budget) => significant(width(budget), 2) });
  return [
    facts([
      ['Backend', h('code', backendNames(plan))],
      plan.noise && ['Noise model', plan.noise],
      ['Circuits', count(plan.circuits)],
      ...shotFacts(plan),
      plan.oracleCalls > plan.shots && ['Oracle calls', count(plan.oracleCalls)],
      tileFact(plan),
      [plan.tiles > 1 ? 'Qubits a tile' : 'Qubits', count(plan.qubits)],
      ['Two-qubit gates', count(plan.twoQubitGates)],
      ['Depth', count(plan.depth)],
      plan.qpuSeconds !== null && [paid ? 'QPU time' : 'QPU time, if real', duration(plan.qpuSeconds)],
      allowanceFact(plan),
      plan.expectedSignal !== null && ['Expected signal', percent(plan.expectedSignal)],
      plan.calibration && ['Mitigation', mitigationName(plan.mitigation)],
      plan.calibration && ['Suppression', plan.suppression?.join(' + ') || 'none'],
      plan.calibration && ['Check circuits', plan.check ? 'yes' : 'no'],
    ]),
    plan.errorBudget.length > 0 && h('div.budget',
      h('h3', 'Widest interval, and its parts'),
      table('Error budget', [
        { title: 'Quantity', cell: ({ type }) => type },
        { title: '±', numeric: true, cell: ({ halfWidth }) => h('strong', significant(halfWidth, 2)) },
        part('Shots', ({ shotNoise }) => shotNoise),
        part('Series', ({ series }) => series),
        part('Tail', ({ tail }) => tail),
        part('Mitigation', ({ mitigation }) => mitigation),
      ], plan.errorBudget)),
    plan.expectedBias?.length > 0 && h('div.budget',
      h('h3', 'Bias that the noise model expects'),
      table('Expected bias', [
        { title: 'Quantity', cell: ({ type }) => type },
        { title: 'Bias', numeric: true, cell: ({ bias }) => h('strong', significant(bias, 2)) },
        { title: 'Model', cell: ({ model, rough }) => (rough ? `${model}, roughly` : model) },
      ], plan.expectedBias)),
    warnings(plan.warnings),
  ];
}
