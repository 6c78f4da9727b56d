import { deviceOf, hasEnded } from '../campaigns/status.js';
import { exactKey, keyed } from '../charts/marks.js';
import { campaignLink, change } from '../shell/address.js';
import { post } from '../shell/api.js';
import { fill, h } from '../shell/dom.js';
import { save, saveFrom } from '../shell/download.js';
import { count, mitigationName, moment, percent, plural, shortId, significant } from '../shell/format.js';
import { table } from '../shell/table.js';
import { action, byline, card, checkbox, emptyState, facts, select, warnings } from '../shell/widgets.js';
import { toCsv } from './csv.js';
import { devicesCard } from './devices.js';
import { knowsExact } from './figures.js';
import { isCheap, layersOf, seriesFor } from './layers.js';
import { quantityCard } from './quantity.js';
import { recomputeForm } from './recompute.js';

// The server computes a partial result for each request, so the next waits this many times as long as the last took.
const REST_FACTOR = 5;

const LIMITS = {
  shots: 'Shots limit this answer: more of them would narrow its intervals.',
  device: 'The device limits this answer: more shots would help little.',
};

/** A campaign's result: a stored analysis once it has ended, and until then what its counts say so far. */
export async function resultPanel(visit) {
  const { campaign, outline, query, caller, progressed } = visit;
  const analyses = hasEnded(campaign) ? outline.analyses : [];
  const chosen = analyses.find(({ result }) => String(result.analysis) === query.analysis) ?? analyses.at(-1);
  const layers = layersOf(visit, chosen);
  const estimate = chosen?.options.estimate;
  const element = h('div.stack');
  let view;
  let restUntil = 0;
  let shotsSeen = campaign.progress.shotsDone;

  async function look() {
    const started = Date.now();
    restUntil = Infinity;
    try {
      const [leading, ...overlays] = layers;
      leading.result = await leading.load();
      await Promise.all(overlays.map(reloadOverlay));
      view ??= resultView(visit, layers, analyses, estimate);
      view.update();
      if (!element.contains(view.parts[0])) {
        fill(element, view.parts);
      }
    } catch (failure) {
      if (failure.status !== 409) {
        throw failure;
      }
      fill(element, emptyState(`No result yet: ${failure.message}.`));
    } finally {
      restUntil = Date.now() + REST_FACTOR * (Date.now() - started);
    }
  }

  if (!chosen && !isCheap(campaign) && !hasEnded(campaign)) {
    return [
      h('div.row.spread',
        h('p.quiet', 'This campaign is large, so its partial result is computed only when you ask.'),
        action('Compute from the counts so far', look)),
      element,
    ];
  }
  // Refresh the partial result as counts arrive, but not while the user is pointing at a chart.
  progressed.addEventListener('progress', ({ detail: { shotsDone } }) => {
    if (shotsDone > shotsSeen && Date.now() > restUntil && !element.querySelector('.pointing')) {
      shotsSeen = shotsDone;
      look();
    }
  });
  if (campaign.progress.shotsDone === 0 && !chosen) {
    return fill(element, emptyState(hasEnded(campaign)
      ? 'This campaign measured nothing.'
      : 'Nothing is measured yet. Charts appear here as counts arrive.'));
  }
  await look();
  // Counts that give no result under one mitigation may give one under another.
  const recomputable = caller.mayRun && hasEnded(campaign) && deviceOf(campaign);
  const { mitigation } = chosen?.result ?? outline.plan;
  return [element, recomputable && recomputeForm(campaign, { estimate, mitigation })];
}

/** Reloads an overlay. One that fails is unticked, so the result still shows; ticking it again reports the error. */
async function reloadOverlay(layer) {
  layer.result = layer.shown ? await layer.load().catch(() => null) : null;
  layer.shown = Boolean(layer.result);
}

/** The result's controls and charts. `estimate` is set if the leading analysis replaced the request's quantities. */
function resultView({ campaign, outline, signal }, layers, analyses, estimate) {
  const [leading] = layers;
  let curves = [];
  const cards = leading.result.quantities.map(({ type }, position) =>
    quantityCard(type, leading.asked[position],
      () => ({ series: seriesFor(layers, position), curve: curves[position] ?? [] })));
  const redraw = () => cards.forEach((each) => each.redraw());
  // The exact curves may take a while, and the charts are whole without them.
  post(`console-api/campaigns/${campaign.id}/curves`, { body: JSON.stringify({ estimate }), signal })
    .then((found) => {
      curves = found;
      cards.filter((_, position) => curves[position].length > 0).forEach((each) => each.redraw());
    });
  const notes = h('div.stack');
  const usage = h('div.stack');
  const comparisons = [leading.result, ...outline.related.map(({ result }) => result)];
  const exactIsKnown = leading.result.quantities.some(({ points }) => knowsExact({ series: [{ points }] }));
  const parts = [
    h('div.row.spread',
      h('div.row.legend', { role: 'group', 'aria-label': 'Series' },
        layers.map((layer) => (layers.length > 1 ? toggle(layer, redraw) : keyed(layer))),
        exactIsKnown ? exactKey() : h('span.quiet', 'The exact values would cost too much to compute.'),
        h('span.quiet', `${significant(100 * outline.confidence, 8)}% intervals`)),
      h('div.row', analyses.length > 1 && analysisPicker(analyses, leading.result), downloads(leading))),
    notes,
    cards.map(({ element }) => element),
    usage,
    comparisonCard(campaign, campaign.replayOf ? leading.result : comparisons.findLast(({ replay }) => replay)),
  ];
  let drawn = leading.result;
  function update() {
    const { result } = leading;
    const share = percent(result.usage.shots / campaign.progress.shots);
    fill(notes,
      result.partial && h('p.callout', `A partial result, from ${share} of the planned shots.`),
      LIMITS[result.limitedBy] && h('p.callout.limit', LIMITS[result.limitedBy]),
      warnings(result.warnings));
    fill(usage, devicesCard(result), usageLine(result));
    if (drawn !== result) {
      drawn = result;
      redraw();
    }
  }
  return { parts, update };
}

function toggle(layer, changed) {
  const onchange = async ({ target }) => {
    layer.shown = target.checked;
    try {
      layer.result ??= await layer.load();
    } finally {
      layer.shown &&= Boolean(layer.result);
      target.checked = layer.shown;
    }
    changed();
  };
  return checkbox(keyed(layer), { checked: layer.shown, onchange });
}

function analysisPicker(analyses, { analysis }) {
  const options = analyses.map(({ result }) =>
    [result.analysis, `Analysis ${result.analysis}: ${mitigationName(result.mitigation)}`]);
  const picker = select('analysis', options, analysis, (number) => change({ analysis: number }));
  picker.ariaLabel = 'Analysis';
  return picker;
}

function downloads(layer) {
  const name = ({ campaign, analysis }) => `phasewalk-${shortId(campaign)}-${analysis ?? 'partial'}`;
  // A stored analysis is saved byte for byte as the API serves it.
  const saveJson = (result) => (result.analysis
    ? saveFrom(`${name(result)}.json`, `v1/campaigns/${result.campaign}/analyses/${result.analysis}`)
    : save(`${name(result)}.json`, JSON.stringify(result)));
  return [
    action('CSV', () => save(`${name(layer.result)}.csv`, toCsv(layer.result)), { 'aria-label': 'Download CSV' }),
    action('JSON', () => saveJson(layer.result), { 'aria-label': 'Download JSON' }),
  ];
}

function comparisonCard(campaign, result) {
  if (!result?.replay) {
    return null;
  }
  const { observedError, modelError, residualError, shotNoise, explained, models = [] } = result.replay;
  const link = !campaign.replayOf
    && h('a', { href: campaignLink(result.campaign) }, `Replay ${shortId(result.campaign)}`);
  return card('The noise model beside the device', link,
    facts([
      ['Error explained', percent(explained)],
      ['Observed error', significant(observedError, 2)],
      ['Model\'s error', significant(modelError, 2)],
      ['Unexplained', significant(residualError, 2)],
      ['Shot noise', significant(shotNoise, 2)],
    ]),
    models.length > 1 && table('Noise models', [
      { title: 'Model', cell: ({ noise, everyFrequency }) => noise + (everyFrequency ? '' : ', at some frequencies') },
      { title: 'Its error', numeric: true, cell: (model) => significant(model.modelError, 2) },
      { title: 'Residual', numeric: true, cell: (model) => significant(model.residualError, 2) },
      { title: 'Explains', numeric: true, cell: (model) => percent(model.explained) },
    ], models),
    h('p.quiet', 'Errors are root-mean-square distances in φ.'));
}

function usageLine({ analysis, createdAt, usage }) {
  return byline([
    `${analysis ? `Analysis ${analysis}` : 'Computed'}, ${moment(createdAt)}`,
    plural(usage.circuits, 'circuit'),
    plural(usage.executions, 'execution'),
    plural(usage.shots, 'shot'),
    `${count(usage.oracleCalls)} oracle calls`,
  ]);
}
