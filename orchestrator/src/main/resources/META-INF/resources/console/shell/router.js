import { here } from './address.js';
import { reportIfUnexpected } from './api.js';
import { fill, h, refill } from './dom.js';
import { notify } from './notices.js';
import { signInPage, whoAmI } from './sign-in.js';
import { forgetToken } from './token.js';
import { emptyState } from './widgets.js';

/**
 * What a page is given. A page resolves to its content, which has one h1.
 *
 * @typedef {object} Visit
 * @property {string} [name] the campaign or device in the address
 * @property {Record<string, string>} query
 * @property {{name: string, mayRun: boolean}} caller
 * @property {AbortSignal} signal aborted when the user leaves
 * @property {() => void} reload builds the page again, keeping the focus and the scroll position
 */

const main = document.querySelector('main');
const navigation = document.querySelector('nav');

let pages;
let caller = null;
let leaving = new AbortController();
let shownPlace = null;

/** @param {Record<string, (visit: Visit) => Promise<Node[]>>} sections */
export function startRouter(sections) {
  pages = new Map(Object.entries(sections));
  addEventListener('hashchange', reload);
  addEventListener('unauthorized', () => caller && signOut());
  reload();
}

async function reload() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const { section, name, query } = here();
  main.setAttribute('aria-busy', 'true');
  let content;
  try {
    caller ??= await whoAmI();
    const page = pages.get(section) ?? (() => trouble('Not found', 'The console has no such page.'));
    content = await page({ name, query, caller, signal, reload });
  } catch (failure) {
    content = failure.status === 401
      ? signInPage(reload)
      : trouble(failure.status === 404 ? 'Not found' : 'This page could not be shown', failure.message);
    reportIfUnexpected(failure);
  }
  if (!signal.aborted) {
    showMasthead(section);
    show(content, caller ? `${section}/${name}` : 'sign-in');
  }
}

function trouble(title, detail) {
  return [h('h1', title), emptyState(detail, h('button', { onclick: reload }, 'Try again'))];
}

function show(content, place) {
  const hadFocus = main.contains(document.activeElement);
  refill(main, content);
  main.removeAttribute('aria-busy');
  const heading = main.querySelector('h1');
  document.title = `${heading.textContent} · Phasewalk`;
  // Scroll to the top and move the focus there on a new page, or if the focused element has gone from this one.
  if (place !== shownPlace || (hadFocus && !main.contains(document.activeElement))) {
    notify(null);
    scrollTo(0, 0);
    heading.tabIndex = -1;
    (caller ? heading : main.querySelector('input') ?? heading).focus({ preventScroll: true });
  }
  shownPlace = place;
}

function showMasthead(section) {
  navigation.hidden = !caller;
  for (const link of navigation.children) {
    link.ariaCurrent = link.hash === `#/${section}` ? 'page' : null;
  }
  fill(document.getElementById('caller'), caller?.signedIn && [
    h('span.quiet', caller.mayRun ? caller.name : `${caller.name} (read-only)`),
    h('button', { onclick: signOut }, 'Sign out'),
  ]);
}

function signOut() {
  forgetToken();
  caller = null;
  reload();
}
