import { h } from '../shell/dom.js';
import { count } from '../shell/format.js';

export const STATES = ['queued', 'running', 'paused', 'completed', 'failed', 'cancelled'];

export const hasEnded = ({ state }) => ['completed', 'failed', 'cancelled'].includes(state);

/** Whether a campaign, or an entry of `v1/backends`, costs money. It does unless the server says that it does not. */
export const isPaid = (campaignOrBackend) => campaignOrBackend?.paid !== false;

/** Whether a plan's backend costs money, by these entries of `v1/backends`. One that is not among them does. */
export const isPaidPlan = (plan, backends) => isPaid(backends.find(({ name }) => name === plan.backend));

/** The name of the device behind a campaign or a plan; undefined on the ideal simulator. */
export const deviceOf = ({ backend }) => backend.split(':')[1];

/** The backends of a campaign, which may have several. */
export const backendsOf = ({ backend, backends }) => backends ?? [backend];

export const stateBadge = ({ state }) => h(`span.state.${state}`, state);

export function progressBar({ state, progress: { shots, shotsDone } }) {
  const title = `${count(shotsDone)} of ${count(shots)} shots`;
  return h('div.progress',
    h(`progress.${state}`, { max: Math.max(shots, 1), value: shotsDone, title, 'aria-label': title }),
    h('span.number', `${Math.floor((100 * shotsDone) / Math.max(shots, 1))}%`));
}
