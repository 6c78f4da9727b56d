import { planSummary } from '../draft/plan.js';
import { getAll } from '../shell/api.js';
import { h } from '../shell/dom.js';
import { moment } from '../shell/format.js';
import { table } from '../shell/table.js';
import { card, listing } from '../shell/widgets.js';
import { isPaid } from './status.js';

/** A campaign's request, its plan, and the history of users' actions on it. */
export async function requestPanel({ campaign, outline, signal }) {
  const actions = await getAll(`v1/campaigns/${campaign.id}/actions`, { signal });
  return h('div.columns',
    h('div.stack',
      card('Request', null, listing('Request', outline.request)),
      card('History', null, table('History', [
        { title: 'Action', cell: ({ action }) => action },
        { title: 'By', cell: ({ by }) => by },
        { title: 'When', cell: ({ at }) => moment(at) },
      ], actions))),
    card('Plan', null, planSummary(outline.plan, isPaid(campaign))));
}
