import { counted, quoted } from '../../../text/phrases.ts';
import { ZERO } from '../../mapping.ts';
import { type Lexeme, mistake } from '../lexemes.ts';
import { roleOf } from '../roles.ts';
import { type Bit, bitsOf, type Scope } from '../signals.ts';
import { type Assignment, findAssignments, isParameter, scopeOf } from '../statements.ts';
import type { Reader } from '../types.ts';
import { fromWires, type Wire, wiresTo } from '../wires.ts';

/** Verilog, VHDL or C that drives one word from another: `assign y = {x[0], x[7:1]};` or `q(3) <= d(1);`. */

const spelt = (lexemes: Lexeme[]) =>
  lexemes
    .slice(0, 400)
    .map(({ text }) => text)
    .join(' ');
const SELECTION =
  /(?<!new )\b[\p{L}_][\p{L}\d_]* (?:\[ [^\]]|\( \d+ (?:\)|downto|to)|\( [^()]{1,30} downto)/iu;
const isZeros = (source: Lexeme[]) => /^(?:\( others => ' 0 ' \)|' 0|'[bdh]0|0|0x0+)$/i.test(spelt(source));

function movesBits({ target, source }: Assignment): boolean {
  const [left, right] = [spelt(target), spelt(source)];
  // `[x[3], x[1]]` and `int y[2] = {x[3], x[1]}` are arrays, whose first entry is number 0.
  const isArray =
    right.startsWith('[') || (/^\S+ \[ (?:\d+ )?\]$/.test(left) && /^(?:' )?\{.* , /.test(right));
  if (
    isArray ||
    /^[1-9]\d* (?!&)|(?:^| )= /.test(right) ||
    /(?:\d , ){3}\d/.test(right.replace(/\b0 , /g, ''))
  )
    return false;
  const isWholeSource = source.length === 1 && source[0].kind === 'word' && /^\{|[:|]|to /i.test(left);
  return isWholeSource || SELECTION.test(right) || /\{ (?:<<|\d+ \{ \p{L})/u.test(right);
}

/** A whole signal with no declaration is as wide as the other side. */
function wiresOf(scope: Scope, { target, operator, source }: Assignment): Wire[] {
  const isUndeclared = (side: Lexeme[]) =>
    side.length === 1 && side[0].kind === 'word' && !scope.declared.has(side[0].text);
  if (target.length === 0 || source.length === 0)
    throw mistake(scope.context, operator, 'One side of this assignment is missing.');
  if (isUndeclared(target)) return wiresTo(target[0].text, bitsOf(scope, source));
  const outputs = bitsOf(scope, target);
  const constant = outputs.find(({ index }) => index < 0);
  if (constant) throw mistake(scope.context, constant.at, 'A constant cannot be assigned to.');
  const zero: Bit = { name: '', index: ZERO, at: source[0] };
  const whole = (at: number): Bit => ({
    name: source[0].text,
    index: outputs.length - 1 - at,
    at: source[0],
  });
  if (isZeros(source)) return outputs.map((to) => ({ from: zero, to }));
  if (isUndeclared(source)) return outputs.map((to, at) => ({ from: whole(at), to }));
  const inputs = bitsOf(scope, source);
  const missing = outputs.length - inputs.length;
  if (missing === 0) return outputs.map((to, at) => ({ from: inputs[at], to }));
  const widths = `${counted(outputs.length, 'bit')} on the left and ${inputs.length} on the right`;
  throw mistake(
    scope.context,
    operator,
    `This assignment has ${widths}.${missing > 0 ? ' Write any zeros out.' : ''}`,
  );
}

/** Follows intermediate signals back to the input, and gives the wires of the one signal that nothing else reads. */
function outputWires(scope: Scope, assignments: Assignment[]): Wire[] {
  const { context, declared } = scope;
  const driven = new Map<string, Map<number, Bit>>();
  const read = new Set<string>();
  const all: Wire[] = [];
  for (const assignment of assignments) {
    const wires = wiresOf(scope, assignment).map(({ from, to }) => {
      if (from.name === to.name || !driven.has(from.name)) return { from, to };
      read.add(from.name);
      const earlier = driven.get(from.name)?.get(from.index);
      if (!earlier)
        throw mistake(
          context,
          from.at,
          `Nothing drives bit ${from.index} of ${quoted(from.name)} before this.`,
        );
      return { from: earlier, to };
    });
    for (const wire of wires) {
      driven.set(
        wire.to.name,
        (driven.get(wire.to.name) ?? new Map<number, Bit>()).set(wire.to.index, wire.from),
      );
      all.push(wire);
    }
    const [{ text: name }] = assignment.target;
    if (
      assignment.target.length === 1 &&
      !declared.has(name) &&
      wires.length > 0 &&
      wires.every(({ from }) => from.name !== name)
    )
      declared.set(name, [wires.length - 1, 0]);
  }
  const wires = all.filter(({ to }) => !read.has(to.name));
  if (wires.length === 0)
    throw mistake(context, assignments[0].operator, 'These assignments drive no output.');
  const second = wires.find(({ to }) => to.name !== wires[0].to.name);
  if (!second) return wires;
  const names = `${quoted(wires[0].to.name)} and ${quoted(second.to.name)}`;
  throw mistake(
    context,
    second.to.at,
    `A wiring has one output, but this drives ${names}. Keep one, or join them in one word.`,
  );
}

export const readAssignments: Reader = (context) => {
  const all = findAssignments(context);
  // Clearing the whole word first, as a reset does, says nothing about the wiring.
  const isReset = ({ target, source }: Assignment) =>
    target.length === 1 && (isZeros(source) || /^\d+'[bdh]0+$/i.test(spelt(source)));
  const assignments = all.filter((assignment) => !isParameter(assignment) && !isReset(assignment));
  const isTable = assignments.some(
    ({ source }) => /^\W+(?:\d+ , ){3}/.test(spelt(source)) && !SELECTION.test(spelt(source)),
  );
  const isFilled = assignments.some(
    ({ source }) =>
      source.length === 1 && /^(?:[2-9]|1\d)/.test(source[0].text) && !source[0].text.includes("'"),
  );
  if (isTable || isFilled || !assignments.some(movesBits)) return undefined;
  // `in[0] = out[3]` is a list of connections, not code.
  if (
    assignments.every(
      ({ target, source }) =>
        roleOf(target[0]?.text ?? '') === 'source' && roleOf(source[0]?.text ?? '') === 'destination',
    )
  )
    return undefined;
  const scope = scopeOf(context, all);
  const wires = outputWires(scope, assignments);
  const what = `${counted(assignments.length, 'assignment')} to ${quoted(wires[0].to.name)}`;
  const hasIndexedOutputs = assignments.some(({ target }) => target.length > 1);
  return fromWires(
    scope,
    wires,
    { id: 'assignments', notation: 'code', label: 'Assignments', what },
    hasIndexedOutputs,
  );
};
