// Reads [{qasm, values}] from standard input, and writes for each circuit the chance of 1 in each of its bits.
import { readFileSync } from 'node:fs';
import { QscEventTarget, getDebugService, loadWasmModule } from 'qsharp-lang';

const WASM = new URL('node_modules/qsharp-lang/lib/web/qsc_wasm_bg.wasm', import.meta.url);
const AMPLITUDE = /^(−?[\d.]+)([+−][\d.]+)𝑖$/u;

/** Rewrites the three things that this reader lacks: physical qubits, inputs and delays. All else is read as it is. */
function adapt(qasm, values) {
  const qubits = [...new Set(qasm.match(/\$\d+/g))];
  const unbound = [...values];
  return qasm
    .replace(/^delay\[\d+dt\] \$\d+;\n/gm, '')
    .replace(/^input (float\[64\] \w+);$/gm, (_, declared) => `const ${declared} = ${unbound.shift().toExponential()};`)
    .replace(/^bit\[\d+\] c;$/m, (bits) => (qubits.length > 0 ? `${bits}\nqubit[${qubits.length}] q;` : bits))
    .replace(/\$\d+/g, (qubit) => `q[${qubits.indexOf(qubit)}]`);
}

/** The state just before the first measurement, as the probability of each string of bits, with qubit 0 first. */
async function stateBeforeMeasuring(source) {
  const debug = await getDebugService();
  const program = { sources: [['ours.qasm', source]], languageFeatures: [], projectType: 'openqasm' };
  const problem = await debug.loadProgram({ ...program, profile: 'unrestricted' }, undefined);
  if (problem) {
    throw new Error(problem);
  }
  const line = source.split('\n').findIndex((text) => text.includes('= measure'));
  const stop = (await debug.getBreakpoints('ours.qasm')).find(({ range }) => range.start.line === line);
  await debug.evalContinue([stop.id], new QscEventTarget(false));
  const state = await debug.captureQuantumState();
  await debug.dispose();
  return state.map(({ name, value }) => {
    const parts = AMPLITUDE.exec(value).slice(1).map((part) => Number(part.replace('−', '-')));
    return { bits: name.slice(1, -1), probability: Math.hypot(...parts) ** 2 };
  });
}

async function chances({ qasm, values }) {
  const source = adapt(qasm, values);
  const state = await stateBeforeMeasuring(source);
  return [...source.matchAll(/= measure q\[(\d+)\]/g)].map(([, qubit]) =>
    state.reduce((sum, { bits, probability }) => sum + (bits[qubit] === '1' ? probability : 0), 0));
}

await loadWasmModule(new Uint8Array(readFileSync(WASM)).buffer);
const results = [];
for (const circuit of JSON.parse(readFileSync(0, 'utf8'))) {
  results.push(await chances(circuit));
}
process.stdout.write(JSON.stringify(results));
