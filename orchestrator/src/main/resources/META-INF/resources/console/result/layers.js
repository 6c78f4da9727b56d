import { SLOTS } from '../charts/marks.js';
import { get, post } from '../shell/api.js';
import { mitigationName, shortId } from '../shell/format.js';

/**
 * One analysis that can be drawn over the others. The first, or leading, layer decides which quantities are shown.
 *
 * @typedef {object} Layer
 * @property {string} label
 * @property {number} slot its colour and shape
 * @property {object[]} asked its quantities, as the request writes them
 * @property {boolean} shown
 * @property {() => Promise<object>} load
 * @property {object} [result] once loaded
 */

const MAX_CIRCUITS_UNASKED = 20_000;

/** Whether an overlay or a partial result is little enough work for the server to be fetched unasked. */
export const isCheap = (campaign) => campaign.progress.circuits <= MAX_CIRCUITS_UNASKED;

const labelOf = (mitigation) => (mitigation.length > 0 ? `Mitigated: ${mitigationName(mitigation)}` : 'Raw');

/** A campaign's layers. The first is the stored analysis `chosen`, or if there is none the partial result. */
export function layersOf({ campaign, outline, signal }, chosen) {
  const askedBy = (heading) => [heading?.options.estimate ?? outline.estimate].flat();
  const asked = askedBy(chosen);
  const { mitigation } = chosen?.result ?? outline.plan;
  const path = `v1/campaigns/${campaign.id}`;
  const cheap = isCheap(campaign);
  const stored = (heading, label, shown) => ({
    label,
    asked: askedBy(heading),
    shown,
    load: () => get(`v1/campaigns/${heading.result.campaign}/analyses/${heading.result.analysis}`, { signal }),
  });
  const numbered = ({ result }) =>
    labelOf(result.mitigation) + (outline.analyses.length > 1 ? ` (${result.analysis})` : '');
  const comparable = (heading) => heading !== chosen && askedBy(heading).some((each) => positionIn(asked, each) >= 0);

  const estimateLabel = campaign.backend === 'ideal' ? 'Estimate' : labelOf(mitigation);
  const leading = chosen
    ? stored(chosen, outline.analyses.length > 1 ? numbered(chosen) : estimateLabel, true)
    : { label: estimateLabel, asked, shown: true, load: () => get(`${path}/result?partial=true`, { signal }) };

  const others = chosen ? outline.analyses.filter(comparable).reverse() : [];
  const storedRaw = others.find(({ result }) => result.mitigation.length === 0);
  const body = JSON.stringify({ estimate: chosen?.options.estimate, mitigation: [] });
  const preview = () => post(`console-api/campaigns/${campaign.id}/preview`, { body, signal });
  const raw = storedRaw
    ? stored(storedRaw, numbered(storedRaw), cheap)
    : mitigation.length > 0 && { label: 'Raw', asked, shown: cheap, load: preview };

  // From each replay, or from the original, take the last analysis with the leading one's mitigation, or else its last.
  const kin = d3.groups(outline.related.filter(comparable), ({ result }) => result.campaign).reverse()
    .map(([id, headings], order, all) => {
      const alike = headings.findLast(({ result }) => String(result.mitigation) === String(mitigation));
      const heading = alike ?? headings.at(-1);
      const name = id === campaign.replayOf ? 'Original' : `Replay${all.length > 1 ? ` ${shortId(id)}` : ''}`;
      return stored(heading, `${name}: ${mitigationName(heading.result.mitigation)}`, cheap && order === 0);
    });

  const earlier = others.filter((heading) => heading !== storedRaw)
    .map((heading, order) => stored(heading, numbered(heading), cheap && order === 0));
  return [leading, raw, kin[0], ...earlier, ...kin.slice(1)]
    .map((layer, order) => layer && { ...layer, slot: order < SLOTS ? order : 3 + (order % (SLOTS - 3)) })
    .filter(Boolean);
}

function positionIn(asked, quantity) {
  const written = JSON.stringify(quantity);
  return asked.findIndex((each) => JSON.stringify(each) === written);
}

/** The shown layers that answer one of the leading layer's quantities, each with its points. */
export function seriesFor(layers, position) {
  return layers.filter(({ shown, result }) => shown && result)
    .map(({ label, slot, asked, result }) =>
      ({ label, slot, points: result.quantities[positionIn(asked, layers[0].asked[position])]?.points ?? [] }))
    .filter(({ points }) => points.length > 0);
}
