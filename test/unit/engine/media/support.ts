import { run } from '../../../../src/engine/index.ts';
import { runToEnd } from '../../../../src/engine/programs/run.ts';
import { count } from '../../../support/reference.ts';

export const clip = (value, min, max) => Math.max(min, Math.min(max, value));
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const wrap16 = (value) => (value << 16) >> 16;
export const entry = (address, bytes) => `[${address}] = ${Buffer.from(bytes).toString('hex')}`;
export const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
export const inRows = (values, side) =>
  count(values.length / side).map((row) => values.slice(side * row, side * row + side));

/** A finished run, with these inputs on top of the program's own. */
export function finish(isa, program, ...inputs) {
  const history = runToEnd(isa, { ...program, inputs: [program.inputs, ...inputs].join('\n') });
  if (history.end !== 'halted') throw history.end;
  const machine = history.at(history.totals.steps);
  const bytes = (address, length) => [...machine.memory.readBytes(address, length)];
  return {
    bytes,
    register: (name) => machine.read(machine.program.registers.named(name)),
    halfwords: (address, length) =>
      inRows(bytes(address, 2 * length), 2).map(([high, low]) => wrap16(256 * high + low)),
  };
}

export function refusal(isa, source, options) {
  try {
    run(source, { isa, ...options });
  } catch ({ name, line, column, message }) {
    return `${name} ${line}:${column} ${message}`;
  }
  return 'It ran.';
}
