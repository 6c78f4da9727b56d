import { h, s } from '../shell/dom.js';

// Series differ in shape as well as in colour. A series' `slot` is the index of its shape and its colour.
const SHAPES = [d3.symbolCircle, d3.symbolTriangle, d3.symbolSquare, d3.symbolDiamond, d3.symbolStar, d3.symbolWye];

export const SLOTS = SHAPES.length;

/** A group whose marks take a slot's colour. */
export const inSlot = (slot, ...content) => s(`g.series.slot-${slot}`, content);

/** Markers at `[x, y]` positions, as one path, which keeps thousands of them cheap. */
export function markers(slot, positions, size = 34) {
  const outline = d3.pathRound(2);
  for (const [x, y] of positions) {
    SHAPES[slot].draw({
      moveTo: (dx, dy) => outline.moveTo(x + dx, y + dy),
      lineTo: (dx, dy) => outline.lineTo(x + dx, y + dy),
      arc: (dx, dy, ...arc) => outline.arc(x + dx, y + dy, ...arc),
      rect: (dx, dy, ...sides) => outline.rect(x + dx, y + dy, ...sides),
      closePath: () => outline.closePath(),
    }, size);
  }
  return s('path.marker', { d: outline });
}

/** Draws the crosses that mark exact values, as in the paper's figures. */
export function crosses(positions, arm = 4.5) {
  const cross = ([x, y]) => `M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
  return s('path.exact', { d: positions.map(cross).join('') });
}

export const polyline = (selector, positions) => s(selector, { d: d3.line()(positions) });

const glyph = (content) => s('svg.glyph', { viewBox: '-8 -8 16 16', 'aria-hidden': 'true' }, content);

/** A series' marker before its label. */
export const keyed = ({ slot, label }) => h('span.keyed', glyph(inSlot(slot, markers(slot, [[0, 0]], 56))), label);

export const exactKey = () =>
  h('span.keyed', glyph([polyline('path.exact.curve', [[-8, 0], [8, 0]]), crosses([[0, 0]], 3.5)]), 'Exact');
