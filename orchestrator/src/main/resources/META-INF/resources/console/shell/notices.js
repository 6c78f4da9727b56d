import { fill, h } from './dom.js';

const notices = document.getElementById('notices');

/** Shows a failure until it is dismissed or replaced; null takes it away. */
export function notify(message) {
  fill(notices,
    message && h('div.notice', h('span', message), h('button', { onclick: () => notify(null) }, 'Dismiss')));
}
