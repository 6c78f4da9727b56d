import { post } from '../shell/api.js';
import { ask } from '../shell/dialog.js';
import { h } from '../shell/dom.js';
import { campaignName, count, duration } from '../shell/format.js';
import { notify } from '../shell/notices.js';
import { action, facts, field } from '../shell/widgets.js';
import { backendsOf, isPaid } from './status.js';

const ACTIONS = {
  queued: ['Pause', 'Cancel'],
  running: ['Pause', 'Cancel'],
  paused: ['Resume', 'Cancel'],
  completed: [],
  failed: ['Retry', 'Cancel'],
  cancelled: ['Retry'],
};

/**
 * What each action asks first. A question resolves to the body of the action's POST, or to null if the user declines.
 */
const QUESTIONS = { Pause: () => '', Resume: () => '', Cancel: askToCancel, Retry: askToRetry };

async function askToCancel(campaign) {
  const agreed = await ask({
    title: `Cancel “${campaignName(campaign)}”?`,
    body: h('p', 'What was measured stays, and a retry runs the rest. ',
      isPaid(campaign) && 'Its provider jobs lose their place in the queue.'),
    agree: 'Cancel the campaign',
    decline: 'Keep it',
  });
  return agreed ? '' : null;
}

async function askToRetry(campaign) {
  const shots = h('input', { type: 'number', min: 1, placeholder: 'unchanged' });
  const seconds = h('input', { type: 'number', min: 0, step: 'any', placeholder: 'unchanged' });
  const paid = isPaid(campaign);
  const agreed = await ask({
    title: `Retry “${campaignName(campaign)}”?`,
    body: [
      h('p', 'A retry runs only what is missing. ',
        paid && `It spends QPU time on ${backendsOf(campaign).join(', ')}.`),
      facts([
        ['Shots to run', count(Math.max(0, campaign.progress.shots - campaign.progress.shotsDone))],
        paid && ['QPU time so far', duration(campaign.qpuSeconds)],
      ]),
      paid && h('div.row', field('Budget in shots', shots), field('Budget in QPU seconds', seconds)),
    ],
    agree: paid ? 'Spend and retry' : 'Retry',
  });
  const raised = Object.entries({ shots, seconds })
    .filter(([, input]) => input.value)
    .map(([cap, input]) => [cap, input.valueAsNumber]);
  return agreed ? JSON.stringify(raised.length > 0 ? { budget: Object.fromEntries(raised) } : {}) : null;
}

/** The buttons that suit a campaign's state. After an action, `changed` is called with the updated campaign. */
export function controls(campaign, changed) {
  return ACTIONS[campaign.state].map((move, position) => action(move, async () => {
    const body = await QUESTIONS[move](campaign);
    if (body !== null) {
      notify(null);
      changed(await post(`v1/campaigns/${campaign.id}/${move.toLowerCase()}`, { body }));
    }
  }, { id: `move-${campaign.id}-${position}`, 'aria-label': `${move} ${campaignName(campaign)}` }));
}
