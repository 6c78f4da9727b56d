import { h } from '../shell/dom.js';
import { count } from '../shell/format.js';

export const STATES = ['queued', 'running', 'paused', 'completed', 'failed', 'cancelled'];

export const hasEnded = ({ state }) => ['completed', 'failed', 'cancelled'].includes(state);

export const isOnHardware = ({ backend }) => backend.startsWith('ibm:');

/** The name of the device behind a campaign or a plan; undefined on the ideal simulator. */
export const deviceOf = ({ backend }) => backend.split(':')[1];

export const stateBadge = ({ state }) => h(`span.state.${state}`, state);

export function progressBar({ state, progress: { shots, shotsDone } }) {
  const title = `${count(shotsDone)} of ${count(shots)} shots`;
  return h('div.progress',
    h(`progress.${state}`, { max: Math.max(shots, 1), value: shotsDone, title, 'aria-label': title }),
    h('span.number', `${Math.floor((100 * shotsDone) / Math.max(shots, 1))}%`));
}
