import { fill, h } from '../shell/dom.js';

const TOKEN = /((?:^|\s)#.*|[\w"-]{1,40}(?=:(?:\s|$)))/;
const MAX_COLOURED_LENGTH = 50_000;

function coloured(line) {
  return line.split(TOKEN).map((piece, position) =>
    (position % 2 === 0 ? piece : h(piece.includes('#') ? 'span.comment' : 'span.key', piece)));
}

function marked(line, { from, to }) {
  const letters = [...line];
  const [before, fault, after] = [[0, from], [from, to], [to]].map((span) => letters.slice(...span).join(''));
  return h('div.faulty', coloured(before), h('mark', coloured(fault)), coloured(after));
}

/**
 * A text area that numbers its lines and can mark a fault. The area's own text is transparent, and lies exactly over a
 * copy that carries the colours, so editing, undo and screen readers stay the browser's own.
 */
export function editor(edited) {
  const copy = h('div.copy', { 'aria-hidden': 'true' });
  const area = h('textarea', {
    'aria-label': 'Request', 'aria-describedby': 'draft-fault', spellcheck: 'false', autocapitalize: 'off',
    oninput: () => {
      mark(null);
      edited();
    },
  });

  /** Marks a place `{line, from, to}`, or none. Returns the marked line's element. */
  function mark(place) {
    const lines = area.value.split('\n');
    const plain = area.value.length > MAX_COLOURED_LENGTH;
    const faulty = place && Math.min(place.line, lines.length) - 1;
    fill(copy, lines.map((line, number) =>
      (number === faulty ? marked(line, place) : h('div', plain ? line : coloured(line)))));
    area.ariaInvalid = place ? 'true' : null;
    return copy.querySelector('.faulty');
  }

  return {
    element: h('div.editor', copy, area),
    mark,
    text: () => area.value,
    setText(text) {
      area.value = text;
      mark(null);
    },
    moveTo({ line, from }) {
      const lines = area.value.split('\n');
      const start = d3.sum(lines.slice(0, line - 1), (earlier) => earlier.length + 1) + from;
      area.setSelectionRange(start, start);
      area.focus();
    },
  };
}
