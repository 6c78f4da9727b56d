import { s } from '../shell/dom.js';
import { significant } from '../shell/format.js';

const WIRE_GAP = 46;
const BOX_HEIGHT = 32;
const COLUMN_GAP = 8;
const LABELS = { sx: '√X', reset: '|0⟩', measure: 'M', delay: 'Wait' };

const labelOf = ({ name }) => LABELS[name] ?? name.toUpperCase();

function widthOf({ name, angle }) {
  if (angle !== null) {
    return 46;
  }
  return { cx: 20, mcx: 20, cz: 12, ecr: 38, delay: 52 }[name] ?? 32;
}

/** Puts each gate in the first column in which the wires that it spans are free. */
function columnsOf(gates, wireOf) {
  const free = [];
  const columns = [];
  for (const gate of gates) {
    const [top, bottom] = d3.extent(gate.qubits, wireOf);
    const spanned = d3.range(top, bottom + 1);
    const column = d3.max(spanned, (wire) => free[wire] ?? 0);
    for (const wire of spanned) {
      free[wire] = column + 1;
    }
    (columns[column] ??= []).push(gate);
  }
  return columns;
}

function box(gate, y, title, detail) {
  const width = widthOf(gate);
  return [
    s('rect', { x: -width / 2, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: 4 }),
    s('text.middle', { y: y + (detail ? -2 : 4) }, title),
    detail && s('text.middle.detail', { y: y + 10 }, detail),
  ];
}

/** Draws a gate centred on x = 0, given the y of each of its qubits, control qubits first. */
function symbolOf(gate, heights) {
  const target = heights.at(-1);
  const angle = gate.angle === null ? null : significant(Math.abs(gate.angle) < 1e-3 ? 0 : gate.angle);
  const dot = (y) => s('circle.control', { cy: y, r: 4.5 });
  const controls = heights.slice(0, -1).map(dot);
  switch (gate.name) {
    case 'cx':
    case 'mcx':
      return [controls, s('circle.target', { cy: target, r: 9 }), s('path.link', { d: `M-9 ${target}h18m-9 -9v18` })];
    case 'cz':
      return heights.map(dot);
    case 'cp':
      return [controls, box(gate, target, 'P', angle)];
    case 'ecr':
      return heights.map((y, order) => box(gate, y, 'ECR', String(order)));
    case 'delay':
      return box(gate, target, labelOf(gate), `${gate.duration} dt`);
    case 'measure':
      return box(gate, target, labelOf(gate), `c${gate.bit}`);
    default:
      return box(gate, target, labelOf(gate), angle);
  }
}

/** A gate as QASM would write it, for its tooltip. */
function spelt({ name, qubits, angle, duration }, qubitName) {
  const head = name === 'delay' ? `delay[${duration}dt]` : name;
  return `${head}${angle === null ? '' : `(${significant(angle, 8)})`} ${qubits.map(qubitName).join(', ')}`;
}

/** Draws gates on the wires that they touch. The wires' names are a separate SVG, so they stay in view on scrolling. */
export function diagram(gates, qubitName) {
  const qubits = d3.sort(new Set(gates.flatMap((gate) => gate.qubits)));
  const wireOf = (qubit) => qubits.indexOf(qubit);
  const heightOf = (qubit) => (wireOf(qubit) + 0.5) * WIRE_GAP;
  const height = qubits.length * WIRE_GAP;
  let right = COLUMN_GAP;
  const symbols = columnsOf(gates, wireOf).map((column) => {
    const width = d3.max(column, widthOf);
    const transform = `translate(${right + width / 2})`;
    right += width + COLUMN_GAP;
    return column.map((gate) => {
      const heights = gate.qubits.map(heightOf);
      return s('g.gate', { transform, class: heights.length > 1 ? 'joint' : gate.name },
        s('title', spelt(gate, qubitName)),
        heights.length > 1 && s('path.link', { d: `M0 ${d3.min(heights)}V${d3.max(heights)}` }),
        symbolOf(gate, heights));
    });
  });
  return [
    s('svg.wire-names', { width: 52, height, 'aria-hidden': 'true' },
      qubits.map((qubit) => s('text.end', { x: 44, y: heightOf(qubit) + 4 }, qubitName(qubit)))),
    s('svg', { width: right, height, role: 'img', 'aria-label': `${gates.length} gates on ${qubits.length} qubits` },
      s('path.wire', { d: qubits.map((qubit) => `M0 ${heightOf(qubit)}H${right}`).join('') }),
      symbols),
  ];
}
