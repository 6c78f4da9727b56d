import { h, s } from '../shell/dom.js';

const MIN_POINTS_SHOWN = 3;

/** The part of a horizontal axis that is in view. A drag or + narrows it; a button, − or 0 widens it. */
export function zoom(positions) {
  let range = null;
  let chart;
  const reset = h('button.unzoom', { hidden: true, onclick: () => show(null) }, 'Show all');

  function show(wanted) {
    if (wanted && d3.bisectRight(positions, wanted[1]) - d3.bisectLeft(positions, wanted[0]) < MIN_POINTS_SHOWN) {
      chart.redraw();
      return;
    }
    range = wanted && (wanted[0] > positions[0] || wanted[1] < positions.at(-1)) ? wanted : null;
    reset.hidden = !range;
    chart.focus({ preventScroll: true });
    chart.redraw();
  }

  function onKey(event) {
    const factor = { '+': 0.5, '=': 0.5, '-': 2, 0: Infinity }[event.key];
    if (factor && !event.ctrlKey && !event.metaKey) {
      const [low, high] = range ?? [positions[0], positions.at(-1)];
      const centre = chart.current()?.at ?? (low + high) / 2;
      const half = ((high - low) / 2) * factor;
      show([Math.max(positions[0], centre - half), Math.min(positions.at(-1), centre + half)]);
    }
  }

  return {
    range: () => range,

    /** The transparent layer on which the user drags to select a range. */
    surface(x, y) {
      const layer = s('g');
      const brush = d3.brushX().touchable(false).extent(d3.transpose([x.range(), [...y.range()].reverse()]))
        .on('end', ({ selection }) => selection && show(selection.map(x.invert)));
      d3.select(layer).call(brush);
      return layer;
    },

    around(zoomed) {
      chart = zoomed;
      chart.addEventListener('keydown', onKey);
      return h('div.zoomable', chart, reset);
    },
  };
}
