import { frame, readout } from '../charts/frame.js';
import { h, s } from '../shell/dom.js';
import { microseconds, percent } from '../shell/format.js';
import { table } from '../shell/table.js';
import { layout } from './layout.js';

/** The figures that a qubit can be coloured by. For T1 and T2, lower is worse; for an error, higher is. */
export const FIGURES = {
  readoutError: { title: 'Readout error', format: percent },
  gateError: { title: '√X error', format: percent },
  t1: { title: 'T1', format: microseconds, lessIsWorse: true },
  t2: { title: 'T2', format: microseconds, lessIsWorse: true },
};

const PAIR_FIGURE = { title: 'Two-qubit error', format: percent };
const MAX_COUPLING_LENGTH = 130;
const MAX_HEIGHT = 660;
const MIN_NUMBERED_RADIUS = 9;

// Pale is good and dark is bad, in either theme, on a ramp that survives colour blindness.
const ramp = (badness) => d3.interpolateYlOrRd(0.12 + 0.83 * badness);

const legibleOn = (colour) => (d3.lab(colour).l > 56 ? '#000' : '#fff');

/** Colours for a figure on a log scale. A few outliers on a large device do not flatten the rest. */
function palette(values, { title, format, lessIsWorse }) {
  const known = values.filter((value) => value > 0);
  const trim = known.length > 40 ? 0.03 : 0;
  const ends = [d3.quantile(known, trim), d3.quantile(known, 1 - trim)];
  const [best, worst] = lessIsWorse ? ends.reverse() : ends;
  const badness = d3.scaleLog([best, worst], [0, 1]).clamp(true);
  const swatches = d3.range(24).map((step) => s('rect', { x: step, width: 1.1, height: 1, fill: ramp(step / 23) }));
  return {
    colour: (value) => (value === null ? null : ramp(value > 0 ? badness(value) : 0)),
    key: known.length > 0 && h('div.ramp', h('span', title),
      h('span.quiet', format(best)),
      s('svg', { viewBox: '0 0 24 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' }, swatches),
      h('span.quiet', format(worst), trim > 0 && ' or worse')),
  };
}

/** How a campaign used a qubit, if it did. `used` maps its qubits to their tiles, or to null where it has one tile. */
const useOf = (qubit, used) => used.has(qubit) && (used.get(qubit) === null ? 'used' : `tile ${used.get(qubit)}`);

function describe(part, used) {
  const use = used.get(part.qubit) === null ? 'used by the campaign' : useOf(part.qubit, used);
  const note = part.dead ? ', out of use' : '';
  return part.qubits
    ? readout(`Qubits ${part.qubits.join(' and ')}${note}`, [[PAIR_FIGURE.title, percent(part.error)]])
    : readout(`Qubit ${part.qubit}${note}${use ? `, ${use}` : ''}`,
        Object.entries(FIGURES).map(([name, { title, format }]) => [title, format(part[name])]));
}

/** For each tile, a band along the couplings between its qubits. */
function tileBands(pairs, used, segment, width) {
  const inner = pairs.filter(({ qubits: [a, b] }) => Number.isInteger(used.get(a)) && used.get(a) === used.get(b));
  return d3.groups(inner, ({ qubits: [a] }) => used.get(a))
    .map(([, links]) => s('path.tile', { d: links.map(segment).join(''), 'stroke-width': width }));
}

/** The coupling map, with qubits coloured by a figure and pairs by their error. `used` qubits are ringed. */
export function couplingMap({ qubits, pairs }, figure, used) {
  const places = layout(qubits.length, pairs.map((pair) => pair.qubits));
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => d3.extent(places, (place) => place[axis]));
  const alive = (parts) => parts.filter(({ dead }) => !dead);
  const ofQubits = palette(alive(qubits).map((qubit) => qubit[figure]), FIGURES[figure]);
  const ofPairs = palette(alive(pairs).map(({ error }) => error), PAIR_FIGURE);
  const chart = frame('Coupling map', (width) => {
    const unit = Math.min(MAX_COUPLING_LENGTH, width / (right - left + 1), MAX_HEIGHT / (bottom - top + 1));
    const radius = Math.min(22, unit * 0.31);
    const at = (qubit) => {
      const [x, y] = places[qubit];
      return [width / 2 + unit * (x - (left + right) / 2), unit * (y - top + 0.5)];
    };
    const segment = (pair) => `M${pair.qubits.map(at).join('L')}`;
    const ring = Math.max(2, Math.min(3.5, radius * 0.24));
    const content = s('g.map',
      tileBands(pairs, used, segment, 2 * (radius + 2.5 * ring)),
      pairs.map((pair) => s(pair.dead ? 'path.pair.dead' : 'path.pair', {
        d: segment(pair), stroke: ofPairs.colour(pair.error), 'stroke-width': Math.min(8, radius * 0.5),
      })),
      s('g.used', { 'stroke-width': ring + 1 },
        [...used.keys()].map((qubit) => s('circle', { transform: `translate(${at(qubit)})`, r: radius + ring }))),
      qubits.map((qubit) => {
        const colour = qubit.dead ? null : ofQubits.colour(qubit[figure]);
        return s(qubit.dead ? 'g.qubit.dead' : 'g.qubit', { transform: `translate(${at(qubit.qubit)})` },
          s('circle', { r: radius, fill: colour }),
          radius >= MIN_NUMBERED_RADIUS && s('text.middle', {
            dy: '0.35em', 'font-size': Math.min(15, radius * 0.85), fill: colour && legibleOn(colour),
          }, String(qubit.qubit)));
      }));
    const position = (part) => d3.transpose((part.qubits ?? [part.qubit]).map(at)).map((ends) => d3.mean(ends));
    const targets = { items: [...qubits, ...pairs], position, describe: (part) => describe(part, used) };
    return { height: unit * (bottom - top + 1), content, targets };
  });
  const anyDead = [...qubits, ...pairs].some(({ dead }) => dead);
  const keys = [ofQubits.key, ofPairs.key, anyDead && h('span.quiet', 'Dashed: out of use')];
  return [chart, h('div.row.loose.centred', keys)];
}

/** The map's figures as tables. */
export function mapTables({ qubits, pairs }, used) {
  const tag = (text) => [' ', h('span.tag', text)];
  const marks = (part) => [used.has(part.qubit) && tag(useOf(part.qubit, used)), part.dead && tag('out of use')];
  return h('div.columns',
    table('Qubits', [
      { title: 'Qubit', cell: (qubit) => [String(qubit.qubit), marks(qubit)] },
      ...Object.entries(FIGURES)
        .map(([name, { title, format }]) => ({ title, numeric: true, cell: (qubit) => format(qubit[name]) })),
    ], qubits),
    table('Pairs', [
      { title: 'Pair', cell: (pair) => [pair.qubits.join('–'), marks(pair)] },
      { title: PAIR_FIGURE.title, numeric: true, cell: ({ error }) => percent(error) },
    ], pairs));
}
