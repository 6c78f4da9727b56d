import { h, refill } from './dom.js';
import { count } from './format.js';

const ROWS_PER_PAGE = 25;

let tables = 0;

/**
 * A table that pages through its rows if they are many.
 *
 * @param {{title: string, cell: (row: any) => any, numeric?: boolean}[]} columns absent ones are left out
 */
export function table(label, columns, rows) {
  const shown = columns.filter(Boolean);
  const alignment = (column) => column.numeric && 'number';
  const id = `table-${tables++}`;
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  const body = h('tbody');
  const footer = h('div');
  function show(page) {
    const first = page * ROWS_PER_PAGE;
    const part = rows.slice(first, first + ROWS_PER_PAGE);
    refill(body, part.map((row) =>
      h('tr', shown.map((column) => h('td', { class: alignment(column) }, column.cell(row))))));
    const summary = `Rows ${count(first + 1)} to ${count(first + part.length)} of ${count(rows.length)}`;
    refill(footer, pages > 1 && pager({ id, noun: 'Page', page, pages, summary, show }));
  }
  show(0);
  const headings = shown.map((column) => h('th', { scope: 'col', class: alignment(column) }, column.title));
  return h('div.stack',
    h('div.scrolls', { tabindex: 0, role: 'region', 'aria-label': label },
      h('table', { 'aria-label': label }, h('thead', h('tr', headings)), body)),
    footer);
}

/** A control that steps or jumps through `pages` pages, indexed from 0. The user sees the first as number `base`. */
export function pager({ id, noun, page, pages, summary, show, base = 1 }) {
  const turn = (to) => show(Math.max(0, Math.min(pages - 1, Math.round(to))));
  const step = (label, sign, to) => h('button', {
    id: `${id}-${label}`,
    'aria-label': `${label} ${noun.toLowerCase()}`,
    'aria-disabled': (to < 0 || to >= pages) && 'true',
    onclick: () => turn(to),
  }, sign);
  return h('div.row.pager',
    summary && h('span.quiet', summary),
    step('Previous', '‹', page - 1),
    h('input', {
      id, type: 'number', 'aria-label': noun, min: base, max: pages - 1 + base, value: page + base,
      onchange: (event) => turn(Number(event.target.value) - base),
    }),
    step('Next', '›', page + 1));
}
