import { notify } from './notices.js';

const INTERVAL = 1000;
const INTERVAL_AFTER_FAILURE = 4000;

/** Calls `look` every second while the tab is visible, until the signal is aborted. It keeps trying after a failure. */
export async function poll(signal, look) {
  let failing = false;
  while (!signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, failing ? INTERVAL_AFTER_FAILURE : INTERVAL));
    if (document.hidden || signal.aborted) {
      continue;
    }
    const failure = await look().then(() => null, (thrown) => thrown);
    if (!signal.aborted && failing !== Boolean(failure)) {
      notify(failure && `This page is out of date, and keeps trying. ${failure.message}`);
    }
    failing = Boolean(failure);
  }
}
