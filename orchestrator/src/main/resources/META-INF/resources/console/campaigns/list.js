import { campaignLink, change, changedLink } from '../shell/address.js';
import { get, getAll } from '../shell/api.js';
import { fill, h, refill } from '../shell/dom.js';
import { campaignName, moment, shortId } from '../shell/format.js';
import { poll } from '../shell/poll.js';
import { emptyState, field, select } from '../shell/widgets.js';
import { controls } from './controls.js';
import { STATES, backendsOf, progressBar, stateBadge } from './status.js';

const PAGE_SIZE = 25;

/** The campaigns, newest first, kept up to date. */
export async function campaignList({ query: { state, backend, after }, caller, signal }) {
  const load = () => get('v1/campaigns', { query: { state, backend, after, limit: PAGE_SIZE }, signal });
  const [first, backends] = await Promise.all([load(), getAll('v1/backends', { signal })]);
  const body = h('tbody');
  const titles = ['Campaign', 'Backend', 'State', 'Progress', 'Submitted', h('span.unseen', 'Actions')];
  const list = h('div.card.flush',
    h('table.campaigns', { 'aria-label': 'Campaigns' },
      h('thead', h('tr', titles.map((title) => h('th', { scope: 'col' }, title)))), body));
  const nothing = state || backend || after
    ? emptyState('No campaign matches.', h('a.button', { href: '#/campaigns' }, 'Show all'))
    : emptyState('No campaign has been submitted yet.', h('a.button', { href: '#/new' }, 'Start from an example'));
  const older = h('a.button', { id: 'older' }, 'Older');
  let movesMade = 0;

  function show({ items, next }) {
    // Unchanged rows and cells keep their elements, so an update does not disturb the focus, a selection or a click.
    d3.select(body).selectChildren().data(items, (campaign) => campaign.id)
      .join((added) => added.append(() => row(caller, () => movesMade++)))
      .each((campaign, position, rows) => rows[position].show(campaign));
    list.hidden = items.length === 0;
    nothing.hidden = !list.hidden;
    older.hidden = !next;
    older.href = changedLink({ after: next });
  }
  show(first);
  poll(signal, async () => {
    const before = movesMade;
    const page = await load();
    // Drop a list that was fetched before the user's latest action, since showing it would seem to undo that action.
    if (movesMade === before) {
      show(page);
    }
  });

  const filter = (name, any, values, chosen) => select(
    name, [['', any], ...values.map((value) => [value, value])], chosen,
    (value) => change({ [name]: value, after: null }));
  return [
    h('header.row.spread.bottom', h('h1', 'Campaigns'),
      h('div.row.bottom',
        field('State', filter('state', 'Any', STATES, state)),
        field('Backend', filter('backend', 'Any', backends.map(({ name }) => name), backend)),
        caller.mayRun && h('a.button.primary', { href: '#/new' }, 'New campaign'))),
    list,
    nothing,
    h('div.row.end', after && h('a.button', { href: changedLink({ after: null }) }, 'Newest'), older),
  ];
}

function row(caller, moved) {
  const [name, backend, state, progress, submitted, moves] = d3.range(6).map(() => h('td'));
  const element = h('tr', name, backend, state, progress, submitted, moves);
  const changed = (campaign) => {
    moved();
    element.show(campaign);
  };
  let shown = null;
  element.show = (campaign) => {
    if (!shown) {
      fill(name,
        h('a.name', { href: campaignLink(campaign.id) }, campaignName(campaign)),
        h('small', h('code', shortId(campaign.id))));
      fill(backend, h('code', backendsOf(campaign).join(', ')));
      fill(submitted, moment(campaign.createdAt), caller.signedIn && h('small', `by ${campaign.submittedBy}`));
    }
    if (shown?.state !== campaign.state || shown.reason !== campaign.reason) {
      const { reason } = campaign;
      fill(state, stateBadge(campaign), reason && h('small.reason', { title: reason }, reason));
      refill(moves, caller.mayRun && h('div.row.end', controls(campaign, changed)));
    }
    fill(progress, progressBar(campaign));
    shown = campaign;
  };
  return element;
}
