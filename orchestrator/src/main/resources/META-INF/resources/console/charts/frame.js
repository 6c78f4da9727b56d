import { fill, h, s } from '../shell/dom.js';

/**
 * What can be pointed at in a drawing, or stepped through with the arrow keys.
 *
 * @typedef {object} Targets
 * @property {any[]} items in the order of stepping
 * @property {(item: any) => number[]} position in pixels
 * @property {(item: any) => any} describe the content of its tooltip
 * @property {boolean} [byColumn] whether the pointer's height is ignored
 * @property {(item: any) => string} [link] where a click or Enter leads
 */

const REACH = 48;
const TOOLTIP_GAP = 14;

/**
 * A drawing that follows its width, with a cursor for the pointer and the keyboard. Its `redraw()` draws it again.
 *
 * @param {(width: number) => {height: number, content: any, targets: Targets}} draw
 */
export function frame(label, draw) {
  const picture = s('svg', { 'aria-hidden': 'true' });
  const ring = s('circle.cursor', { r: 9 });
  const tooltip = h('div.tooltip', { role: 'status' });
  const element = h('div.chart', {
    tabindex: 0,
    role: 'application',
    'aria-roledescription': 'chart',
    'aria-label': `${label}. Arrow keys read its points.`,
  }, picture, tooltip);
  let width = 0;
  let targets;
  let current = -1;

  function point(index) {
    current = index;
    const item = targets.items[index];
    element.classList.toggle('pointing', Boolean(item));
    element.classList.toggle('leads', Boolean(item && targets.link));
    fill(tooltip, item && targets.describe(item));
    if (item) {
      const [x, y] = targets.position(item);
      ring.setAttribute('transform', `translate(${x} ${y})`);
      place(tooltip, x, y, width);
    }
  }

  const follow = () => current >= 0 && targets.link && location.assign(targets.link(targets.items[current]));
  for (const type of ['pointermove', 'pointerdown']) {
    element.addEventListener(type, (event) => point(nearest(targets, d3.pointer(event, picture))));
  }
  element.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && point(-1));
  element.addEventListener('blur', () => point(-1));
  element.addEventListener('click', follow);
  element.addEventListener('keydown', (event) => {
    const next = stepped(event.key, current, targets.items.length);
    if (next !== undefined) {
      event.preventDefault();
      point(next);
    } else if (event.key === 'Enter') {
      follow();
    }
  });

  element.current = () => targets.items[current];
  element.redraw = () => {
    const drawing = draw(width);
    targets = drawing.targets;
    picture.setAttribute('viewBox', `0 0 ${width} ${drawing.height}`);
    fill(picture, drawing.content, ring);
    point(-1);
  };
  new ResizeObserver(() => requestAnimationFrame(() => {
    if (element.clientWidth > 0 && element.clientWidth !== width) {
      width = element.clientWidth;
      element.redraw();
    }
  })).observe(element);
  targets = { items: [] };
  return element;
}

function nearest({ items, position, byColumn }, [x, y]) {
  const distance = (item) => {
    const [itemX, itemY] = position(item);
    return Math.hypot(itemX - x, byColumn ? 0 : itemY - y);
  };
  const index = d3.minIndex(items, distance);
  return index >= 0 && (byColumn || distance(items[index]) <= REACH) ? index : -1;
}

function stepped(key, current, length) {
  const leap = Math.ceil(length / 20);
  const to = {
    ArrowRight: current + 1,
    ArrowLeft: current - 1,
    PageDown: current + leap,
    PageUp: current - leap,
    Home: 0,
    End: length,
  }[key];
  if (to === undefined) {
    return key === 'Escape' ? -1 : undefined;
  }
  return Math.max(0, Math.min(length - 1, to));
}

function place(tooltip, x, y, width) {
  const beside = x < width / 2 ? x + TOOLTIP_GAP : x - TOOLTIP_GAP - tooltip.offsetWidth;
  const left = Math.max(0, Math.min(width - tooltip.offsetWidth, beside));
  const above = y - TOOLTIP_GAP - tooltip.offsetHeight;
  tooltip.style.translate = `${left}px ${above < 0 ? y + TOOLTIP_GAP : above}px`;
}

/** A tooltip's content: a title over rows of cells. Absent rows are left out. */
export function readout(title, rows) {
  const line = (cells) => h('tr', cells.map((cell) => h('td', cell, ' ')));
  return [h('strong', title), h('table', rows.filter(Boolean).map(line))];
}
