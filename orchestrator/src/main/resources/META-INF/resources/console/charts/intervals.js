import { s } from '../shell/dom.js';
import { isUnresolved } from '../shell/format.js';
import { MARGIN, axes, padded, ticksOf } from './axes.js';
import { frame } from './frame.js';
import { inSlot, markers } from './marks.js';

const ROW = 38;

/**
 * One number as each series estimates it, beside the exact value.
 *
 * @param {{slot: number, label: string, estimate: object}[]} rows
 */
export function intervals({ label, rows, describe }) {
  const { exact } = rows[0].estimate;
  return frame(label, (width) => {
    const height = MARGIN.top + ROW * Math.max(1.5, rows.length) + 24;
    const ends = rows.flatMap(({ estimate }) => [estimate.low, estimate.high]);
    const x = d3.scaleLinear(padded([...ends, exact], 0.25), [24, width - 24]);
    const y = d3.scaleLinear([rows.length - 0.5, -0.5], [height - 24, MARGIN.top]);
    const position = (row) => [x(row.estimate.value), y(rows.indexOf(row))];
    const content = [
      axes({ x, y, xTicks: ticksOf(x, 80), yTicks: [] }),
      exact !== null && [
        s('path.exact.dashed', { d: `M${x(exact)} ${y.range()[0]}V${MARGIN.top - 6}` }),
        s('text.title.middle', { x: x(exact), y: 14 }, 'exact'),
      ],
      rows.map((row, order) => inSlot(row.slot,
        s('path.whisker', {
          class: isUnresolved(row.estimate) && 'unresolved',
          d: `M${x(row.estimate.low)} ${y(order) - 5}v10m0 -5H${x(row.estimate.high)}m0 -5v10`,
        }),
        !isUnresolved(row.estimate) && markers(row.slot, [position(row)], 64))),
    ];
    return { height, content, targets: { items: rows, position, describe } };
  });
}
