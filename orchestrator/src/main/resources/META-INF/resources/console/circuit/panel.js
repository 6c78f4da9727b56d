import { change } from '../shell/address.js';
import { call, get } from '../shell/api.js';
import { h } from '../shell/dom.js';
import { save } from '../shell/download.js';
import { count, percent, shortId, significant } from '../shell/format.js';
import { pager, table } from '../shell/table.js';
import { action, card, facts, listing } from '../shell/widgets.js';
import { diagram } from './diagram.js';

const MAX_LINES = 2000;

/** One of a campaign's circuits: its diagram, its QASM and its counts. */
export async function circuitPanel({ campaign, outline, query, signal }) {
  const drawing = await get(`console-api/campaigns/${campaign.id}/diagram`, {
    query: { circuit: query.circuit ?? outline.firstExperiment, part: query.part }, signal,
  });
  const { circuit } = drawing;
  const qasm = await (await call(`v1/campaigns/${campaign.id}/circuits/${circuit.id}/qasm`, { signal })).text();
  const chooser = pager({
    id: 'circuit',
    noun: 'Circuit',
    page: circuit.id,
    pages: campaign.progress.circuits,
    base: 0,
    summary: `Numbered 0 to ${count(campaign.progress.circuits - 1)}`,
    show: (number) => change({ circuit: number, part: null }),
  });
  return [
    card(`Circuit ${circuit.id}`, chooser,
      facts([
        ['Role', circuit.role],
        ['Shots', count(circuit.shots)],
        ['Qubits', count(drawing.qubits)],
        ['Gates', count(drawing.gateCount)],
        ['Two-qubit gates', count(circuit.twoQubitGates)],
        circuit.values.length > 0 && ['Inputs', circuit.values.map((value) => significant(value, 4)).join(', ')],
      ]),
      picture(drawing)),
    h('div.columns',
      qasmCard(`phasewalk-${shortId(campaign.id)}-circuit-${circuit.id}.qasm`, qasm),
      countsCard(circuit, outline.plan.devices?.some(({ tiles }) => tiles.length > 1))),
  ];
}

function picture({ gates, measured, physical, part, parts, firstGate, gateCount }) {
  const readings = (part === parts - 1 ? measured : [])
    .map((qubit, bit) => ({ name: 'measure', qubits: [qubit], angle: null, bit }));
  const qubitName = (qubit) => (physical ? `$${qubit}` : `q[${qubit}]`);
  return [
    h('div.circuit.scrolls', { tabindex: 0, role: 'region', 'aria-label': 'Circuit diagram' },
      diagram([...gates, ...readings], qubitName)),
    parts > 1 && pager({
      id: 'part',
      noun: 'Part',
      page: part,
      pages: parts,
      summary: `Gates ${count(firstGate + 1)} to ${count(firstGate + gates.length)} of ${count(gateCount)}`,
      show: (number) => change({ part: number }),
    }),
  ];
}

function qasmCard(file, qasm) {
  const lines = qasm.split('\n', MAX_LINES + 1);
  return card('OpenQASM 3', action('Download', () => save(file, qasm), { 'aria-label': 'Download QASM' }),
    listing('OpenQASM', lines.slice(0, MAX_LINES).join('\n')),
    lines.length > MAX_LINES && h('p.quiet', `The first ${count(MAX_LINES)} lines. The download has them all.`));
}

function countsCard({ counts }, tiled) {
  const outcomes = d3.sort(Object.entries(counts), ([bits]) => bits);
  const total = d3.sum(outcomes, ([, shots]) => shots);
  return card(tiled ? 'Counts of the first tile' : 'Counts', null, total === 0
    ? h('p.quiet', 'This circuit has not run.')
    : table('Counts', [
        { title: 'Outcome', cell: ([bits]) => h('code', bits) },
        { title: 'Shots', numeric: true, cell: ([, shots]) => count(shots) },
        { title: 'Share', numeric: true, cell: ([, shots]) => percent(shots / total) },
      ], outcomes));
}
