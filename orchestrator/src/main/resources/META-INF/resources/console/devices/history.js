import { MARGIN, axes, padded, ticksOf } from '../charts/axes.js';
import { frame, readout } from '../charts/frame.js';
import { inSlot, keyed, markers } from '../charts/marks.js';
import { campaignLink, changedLink } from '../shell/address.js';
import { h, s } from '../shell/dom.js';
import { campaignName, count, microseconds, mitigationName, moment, percent, significant } from '../shell/format.js';
import { table } from '../shell/table.js';

const PANEL = 170;
const LEFT = 56;
const DODGE = 12;
const MAX_DODGE = 60;
const MAX_MARKERS = 80;
const HALF_A_DAY = 12 * 3600 * 1000;

const error = (value) => significant(value, 2);

function dayOrTime(time) {
  const day = d3.timeMonth(time) < time ? '%-d %b' : '%b %Y';
  return d3.timeFormat(d3.timeDay(time) < time ? '%H:%M' : day)(time);
}

const RESULT_ERRORS = [
  { name: 'mitigatedError', label: 'Mitigated', slot: 0, format: error },
  { name: 'rawError', label: 'Raw', slot: 1, format: error },
];
const GATE_ERRORS = [
  { name: 'readoutError', label: 'Readout', slot: 2, format: percent },
  { name: 'pairError', label: 'Two-qubit gate', slot: 3, format: percent },
];
const TIMES = [
  { name: 't1', label: 'T1', slot: 4, format: microseconds },
  { name: 't2', label: 'T2', slot: 5, format: microseconds },
];

/** Turns an audit into its calibrations, each with its median figures, and the campaigns' runs under each. */
export function digest(audit) {
  const median = (items, figure) => d3.median(items, figure) ?? null;
  const seconds = (time) => time && time / 1e6;
  const calibrations = audit.map(({ calibration, calibratedAt, qubits, gates }) => ({
    calibration,
    time: new Date(calibratedAt),
    readoutError: median(qubits, ({ readoutError }) => readoutError),
    pairError: median(gates.filter((gate) => gate.qubits.length === 2 && gate.error < 1), (gate) => gate.error),
    t1: seconds(median(qubits, ({ t1 }) => t1)),
    t2: seconds(median(qubits, ({ t2 }) => t2)),
  }));
  const runs = audit.flatMap(({ calibration, calibratedAt, campaigns }) => campaigns.map((run, order) => ({
    ...run,
    calibration,
    time: new Date(calibratedAt),
    mitigatedError: run.mitigation.length > 0 ? run.mitigatedError : null,
    // Campaigns under one calibration stand side by side, in the order of submission.
    shift: (order - (campaigns.length - 1) / 2) * Math.min(DODGE, MAX_DODGE / campaigns.length),
  })));
  return { calibrations, runs };
}

/**
 * One chart on the shared time axis. A `joined` figure is drawn as steps, since it holds until the next calibration.
 */
function panel({ title, figures, items, span, shown, joined, tickFormat, heading, link }) {
  const points = d3.cross(items, figures, (item, figure) => ({ item, figure }))
    .filter(({ item, figure }) => item[figure.name] !== null);
  const valueOf = ({ item, figure }) => item[figure.name];
  const chart = frame(title, (width) => {
    const x = d3.scaleTime(span, [LEFT + MAX_DODGE / 2, width - MARGIN.right - MAX_DODGE / 2]);
    const wide = d3.scaleTime([LEFT, width - MARGIN.right].map(x.invert), [LEFT, width - MARGIN.right]);
    const y = d3.scaleLinear([0, padded([0, ...points.map(valueOf)], 0.12)[1]], [PANEL - 26, 10]);
    const position = (point) => [x(point.item.time) + (point.item.shift ?? 0), y(valueOf(point))];
    const content = [
      axes({ x: wide, y, xTicks: ticksOf(wide, 100, dayOrTime), yTicks: ticksOf(y, 32, tickFormat) }),
      shown >= span[0] && shown <= span[1] && s('path.shown', { d: `M${x(shown)} ${y(0)}V10` }),
      figures.map((figure) => {
        const positions = points.filter((point) => point.figure === figure).map(position);
        return inSlot(figure.slot,
          joined && s('path.trace', { d: d3.line().curve(d3.curveStepAfter)(positions) }),
          (!joined || positions.length <= MAX_MARKERS) && markers(figure.slot, positions, joined ? 30 : 52));
      }),
    ];
    const describe = ({ item }) =>
      readout(heading(item), figures.map((figure) => [keyed(figure), figure.format(item[figure.name])]));
    return { height: PANEL, content, targets: { items: points, position, describe, link: ({ item }) => link(item) } };
  });
  return h('div', h('div.row.spread', h('h3', title), h('div.row.legend', figures.map(keyed))), chart);
}

const onMap = ({ calibration }, campaign = null) => changedLink({ calibration, campaign });

/** Charts of result error above the calibration figures, on one time axis. `shown` is the map's calibration time. */
export function historyCharts({ calibrations, runs }, shown) {
  const [first, last] = d3.extent(calibrations, ({ time }) => time.getTime());
  const span = first < last ? [first, last] : [first - HALF_A_DAY, last + HALF_A_DAY];
  const ofDevice = { items: calibrations, span, shown, joined: true, heading: ({ time }) => moment(time), link: onMap };
  return [
    runs.some(({ rawError }) => rawError !== null)
      ? panel({
          title: 'Result error (RMS in φ)',
          figures: RESULT_ERRORS,
          items: runs,
          span,
          shown,
          heading: (run) => `${campaignName(run)}, ${run.backend}`,
          link: ({ id }) => campaignLink(id),
        })
      : h('p.quiet', 'No campaign has measured an error under these calibrations.'),
    panel({ title: 'Median error', figures: GATE_ERRORS, tickFormat: percent, ...ofDevice }),
    panel({ title: 'Median coherence', figures: TIMES, tickFormat: microseconds, ...ofDevice }),
    h('p.quiet', 'A campaign\'s point leads to its result, and a calibration\'s to its map. ',
      runs.length > 0 && 'Medians are over the qubits that these campaigns used.'),
  ];
}

const figureColumn = ({ name, label, format }) => ({ title: label, numeric: true, cell: (item) => format(item[name]) });

export function historyTables({ calibrations, runs }) {
  return [
    runs.length > 0 && table('Campaigns on this device', [
      { title: 'Campaign', cell: (run) => h('a.name', { href: campaignLink(run.id) }, campaignName(run)) },
      { title: 'Calibrated', cell: ({ time }) => moment(time) },
      { title: 'Qubits', cell: (run) => h('a', { href: onMap(run, run.id) }, run.qubits.join(', ')) },
      { title: 'Mitigation', cell: ({ mitigation }) => mitigationName(mitigation) },
      { title: 'Shots', numeric: true, cell: ({ shots }) => count(shots) },
      ...[...RESULT_ERRORS, { name: 'shotNoise', label: 'Shot noise', format: error }].map(figureColumn),
    ], [...runs].reverse()),
    table('Calibrations', [
      { title: 'Calibrated', cell: (item) => h('a', { href: onMap(item) }, moment(item.time)) },
      ...[...GATE_ERRORS, ...TIMES].map(figureColumn),
    ], [...calibrations].reverse()),
  ];
}
