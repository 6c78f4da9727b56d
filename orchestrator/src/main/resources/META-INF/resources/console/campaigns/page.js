import { circuitPanel } from '../circuit/panel.js';
import { resultPanel } from '../result/panel.js';
import { campaignLink, deviceLink, go } from '../shell/address.js';
import { get, post, reportIfUnexpected } from '../shell/api.js';
import { fill, h } from '../shell/dom.js';
import { saveFrom } from '../shell/download.js';
import { campaignName, count, duration, moment, shortId } from '../shell/format.js';
import { poll } from '../shell/poll.js';
import { action, byline, emptyState } from '../shell/widgets.js';
import { controls } from './controls.js';
import { requestPanel } from './request.js';
import { backendsOf, deviceOf, hasEnded, isPaid, progressBar, stateBadge } from './status.js';

const PANELS = new Map([['result', resultPanel], ['circuit', circuitPanel], ['request', requestPanel]]);

// Milliseconds to wait for a slow panel before the page, with the campaign's controls, is shown without it.
const PANEL_GRACE = 1000;

/**
 * One campaign's page. Each panel is given the router's Visit, the campaign, its outline, and `progressed`: an
 * EventTarget whose `progress` events carry the campaign's progress until it has completed.
 */
export async function campaignPage(visit) {
  const { name, query, signal, reload } = visit;
  const campaign = await get(`v1/campaigns/${name}`, { signal });
  const outline = await get(`console-api/campaigns/${campaign.id}/outline`, { signal });
  const view = PANELS.has(query.view) ? query.view : 'result';
  const progressed = new EventTarget();
  const standing = h('div.stack.standing', standingOf(campaign));

  let shown = JSON.stringify(campaign);
  async function follow() {
    const latest = await get(`v1/campaigns/${campaign.id}`, { signal });
    if (latest.state !== campaign.state) {
      reload();
      return;
    }
    if (JSON.stringify(latest) !== shown) {
      shown = JSON.stringify(latest);
      fill(standing, standingOf(latest));
    }
    progressed.dispatchEvent(new CustomEvent('progress', { detail: latest.progress }));
  }
  if (campaign.state !== 'completed') {
    poll(signal, follow);
  }

  const panel = h('div.stack', h('div.card.empty', { role: 'status' }, 'Loading…'));
  const loading = PANELS.get(view)({ ...visit, campaign, outline, progressed })
    .catch((failure) => {
      reportIfUnexpected(failure);
      return emptyState(failure.message, h('button', { onclick: reload }, 'Try again'));
    })
    .then((content) => fill(panel, content));
  await Promise.race([loading, new Promise((resolve) => setTimeout(resolve, PANEL_GRACE))]);
  const tab = (each) => h('a', {
    id: `tab-${each}`, href: campaignLink(campaign.id, { view: each }), 'aria-current': each === view && 'page',
  }, each[0].toUpperCase() + each.slice(1));
  return [
    h('header.row.spread.top',
      h('div.title', h('div.row', h('h1', campaignName(campaign)), stateBadge(campaign)), origin(campaign, outline)),
      h('div.row', tools(campaign, visit))),
    standing,
    h('nav.tabs', { 'aria-label': 'Campaign' }, [...PANELS.keys()].map(tab)),
    panel,
  ];
}

function backendLink(backend, campaign, layouts) {
  const device = deviceOf({ backend });
  const latest = layouts.findLast((layout) => layout.device === device);
  const href = device && deviceLink(device, { calibration: latest?.calibration, campaign: latest && campaign.id });
  return href ? h('a', { href, title: 'Show its qubits on the device' }, h('code', backend)) : h('code', backend);
}

function origin(campaign, { layouts }) {
  return byline([
    ...backendsOf(campaign).map((backend) => backendLink(backend, campaign, layouts)),
    h('code', { title: campaign.id }, shortId(campaign.id)),
    `${moment(campaign.createdAt)} by ${campaign.submittedBy}`,
    campaign.finishedAt && `took ${duration((new Date(campaign.finishedAt) - new Date(campaign.createdAt)) / 1000)}`,
    isPaid(campaign) && hasEnded(campaign) && `${duration(campaign.qpuSeconds)} of QPU time`,
    campaign.replayOf && h('a', { href: campaignLink(campaign.replayOf) }, `replay of ${shortId(campaign.replayOf)}`),
  ]);
}

function tools(campaign, { caller, reload }) {
  const path = `v1/campaigns/${campaign.id}`;
  const replayable = deviceOf(campaign) && !campaign.replayOf && hasEnded(campaign) && campaign.progress.shotsDone > 0;
  return [
    caller.mayRun && controls(campaign, reload),
    caller.mayRun && replayable && action('Replay', async () => go(campaignLink((await post(`${path}/replay`)).id)), {
      title: 'Run the same circuits on the simulator, under the recorded calibrations',
    }),
    h('a.button', { href: `#/new?from=${campaign.id}` }, 'Edit a copy'),
    action('Export', () => saveFrom(`phasewalk-${campaign.id}.zip`, `${path}/export`), {
      title: 'The request, QASM, executions, calibrations and analyses, as a ZIP archive',
    }),
  ];
}

function standingOf(campaign) {
  const { state, reason, progress, qpuSeconds } = campaign;
  const tally = [
    `${count(progress.circuitsDone)} of ${count(progress.circuits)} circuits`,
    `${count(progress.shotsDone)} of ${count(progress.shots)} shots`,
    isPaid(campaign) && `${duration(qpuSeconds)} of QPU time`,
  ];
  return [
    state !== 'completed' && h('div', progressBar(campaign), byline(tally)),
    reason && h(state === 'failed' ? 'p.callout.error' : 'p.callout', reason),
  ];
}
