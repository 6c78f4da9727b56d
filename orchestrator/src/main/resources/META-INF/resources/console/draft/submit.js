import { isPaidPlan } from '../campaigns/status.js';
import { getAll, post } from '../shell/api.js';
import { ask } from '../shell/dialog.js';
import { h } from '../shell/dom.js';
import { count, duration } from '../shell/format.js';
import { facts, warnings } from '../shell/widgets.js';
import { forget, recall, remember } from './memory.js';
import { allowanceFact, backendNames, shotFacts } from './plan.js';

const UNANSWERED = 'phasewalk.unanswered';

/** The same key for the same draft until the server has answered it, even across a reload of the page. */
function idempotencyKey({ text, backend }) {
  const earlier = recall(UNANSWERED);
  if (earlier?.text === text && earlier.backend === backend) {
    return earlier.key;
  }
  // randomUUID is missing from pages that are served over plain HTTP.
  const key = `console-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  remember(UNANSWERED, { text, backend, key });
  return key;
}

function askToSpend(plan) {
  return ask({
    title: 'Spend QPU time?',
    body: [
      h('p', `This campaign runs on ${backendNames(plan)}, whose provider charges the time to the server's account.`),
      facts([
        [plan.rounds ? 'QPU time, at most' : 'Estimated QPU time', duration(plan.qpuSeconds)],
        allowanceFact(plan),
        ['Circuits', count(plan.circuits)],
        ...shotFacts(plan),
      ]),
      warnings(plan.warnings),
    ],
    agree: 'Spend and submit',
  });
}

/** Submits a draft that has this plan. Resolves to the campaign, or to null if the user declines to spend. */
export async function submit(draft, plan) {
  // The list is fetched again, since it may have changed while the page was open.
  if (isPaidPlan(plan, await getAll('v1/backends')) && !await askToSpend(plan)) {
    return null;
  }
  const campaign = await post('v1/campaigns', {
    body: draft.text,
    query: { backend: draft.backend },
    headers: { 'Idempotency-Key': idempotencyKey(draft) },
  }).catch((problem) => {
    if (problem.status === 0 || problem.status >= 500) {
      problem.message += ' It is safe to submit again: the same draft will not run twice.';
    }
    throw problem;
  });
  forget(UNANSWERED);
  return campaign;
}
