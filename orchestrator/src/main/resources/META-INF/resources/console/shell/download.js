import { call } from './api.js';
import { h } from './dom.js';

const TIME_TO_START = 60_000;

/** Saves what a route answers. A plain link to it would not carry the token. */
export const saveFrom = async (name, path) => save(name, await (await call(path)).blob());

export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_START);
}
