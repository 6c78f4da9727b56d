import { campaignLink, change } from '../shell/address.js';
import { Problem, get, getAll, withQuery } from '../shell/api.js';
import { h } from '../shell/dom.js';
import { saveFrom } from '../shell/download.js';
import { campaignName, moment, plural, shortId } from '../shell/format.js';
import { action, byline, card, field, select, switcher } from '../shell/widgets.js';
import { digest, historyCharts, historyTables } from './history.js';
import { syntheticBadge } from './list.js';
import { FIGURES, couplingMap, mapTables } from './map.js';

const DAY = 24 * 3600 * 1000;
const SPANS = [['7', '7 days'], ['30', '30 days'], ['365', 'A year'], ['all', 'All time']];

/** A device under one calibration, and its history around that calibration. */
export async function devicePage({ name, query, signal }) {
  const device = (await getAll('v1/devices', { signal })).find((each) => each.name === name);
  if (!device) {
    throw new Problem({ status: 404, detail: `There is no device named '${name}'.` });
  }
  const map = await get(`console-api/devices/${name}/map`, { query: { calibration: query.calibration }, signal });
  const days = SPANS.some(([value]) => value === query.days) ? query.days : '30';
  const shown = Date.parse(map.calibratedAt);
  const range = days === 'all' ? {} : rangeOf(days * DAY, shown, Date.parse(device.calibratedAt));
  const history = digest(await getAll(`v1/devices/${name}/audit`, { query: range, signal }));
  const marksCampaign = history.runs.some(({ id }) => id === query.campaign);
  const tiles = marksCampaign ? await getAll(`v1/campaigns/${query.campaign}/tiles`, { signal }) : [];
  const views = switcher('View of the history', {
    Chart: () => historyCharts(history, shown),
    Table: () => historyTables(history),
  });
  const saveAudit = () =>
    saveFrom(`${name}-audit.csv`, withQuery(`v1/devices/${name}/audit`, { ...range, format: 'csv' }));
  const spanPicker = select('days', SPANS, days, (value) => change({ days: value }));
  spanPicker.ariaLabel = 'Time span';
  return [
    h('header.title',
      h('div.row', h('h1', name), syntheticBadge(device)),
      byline([
        plural(device.qubits, 'qubit'),
        [h('code', device.twoQubitGate), ' gates'],
        plural(device.calibrations, 'calibration'),
        `last calibrated ${moment(device.calibratedAt)}`,
      ])),
    mapCard(map, history, query, tiles.filter((tile) => tile.device === name)),
    card('History',
      h('div.row', spanPicker, action('CSV', saveAudit, { 'aria-label': 'Download the audit as CSV' }), views.buttons),
      views.place),
  ];
}

/**
 * The history's time range: it ends at the latest calibration, or surrounds the shown one if that is too old for it.
 */
function rangeOf(length, shown, latest) {
  const end = shown >= latest - length ? latest : shown + length / 2;
  // The server's times are finer than a millisecond, so the range's end is padded to include the last calibration.
  return { from: new Date(end - length).toISOString(), to: new Date(end + 1).toISOString() };
}

/** The tiles of the latest compilation whose qubits are those of one of these runs. */
function tilesOfRuns(runs, tiles) {
  const key = (qubits) => String(d3.sort(qubits));
  const ran = new Set(runs.map(({ qubits }) => key(qubits)));
  return d3.groups(tiles, ({ compilation }) => compilation).map(([, group]) => group)
    .findLast((group) => ran.has(key(group.flatMap(({ qubits }) => qubits)))) ?? [];
}

function mapCard(map, { calibrations, runs }, query, allTiles) {
  const figure = Object.hasOwn(FIGURES, query.figure) ? query.figure : 'readoutError';
  const campaigns = d3.group(runs.filter((run) => run.calibration === map.calibration).reverse(), ({ id }) => id);
  const marked = campaigns.get(query.campaign) ?? [];
  const tiles = tilesOfRuns(marked, allTiles);
  const tileOf = (qubit) => (tiles.length > 1 ? tiles.find(({ qubits }) => qubits.includes(qubit))?.tile : null);
  const used = new Map(d3.sort(marked.flatMap(({ qubits }) => qubits)).map((qubit) => [qubit, tileOf(qubit) ?? null]));
  const views = switcher('View of the coupling map', {
    Map: () => couplingMap(map, figure, used),
    Table: () => mapTables(map, used),
  });
  return card('Coupling map', views.buttons,
    h('div.row',
      field('Calibration', select('calibration',
        calibrations.map(({ calibration, time }) => [calibration, moment(time)]).reverse(),
        map.calibration, (calibration) => change({ calibration }))),
      field('Colour qubits by', select('figure',
        Object.entries(FIGURES).map(([value, { title }]) => [value, title]),
        figure, (value) => change({ figure: value }))),
      field('Mark the qubits of', select('campaign',
        [['', 'No campaign'], ...[...campaigns].map(([id, [run]]) => [id, `${shortId(id)} ${run.name ?? ''}`])],
        query.campaign, (campaign) => change({ campaign })))),
    views.place,
    marked.length > 0 && h('p.marked',
      h('a', { href: campaignLink(query.campaign) }, campaignName(marked[0])),
      tiles.length > 1
        ? ` ran on ${tiles.length} tiles, of ${used.size} qubits in all.`
        : ` used qubits ${[...used.keys()].join(', ')}.`));
}
