import { errorIn } from '../errors.ts';
import type { Description, Pattern } from './description.ts';
import { Matcher } from './matcher.ts';
import { type Tree, type Type, tree } from './trees.ts';

/** The loop around a statement's body, matched against the description's patterns for `for`, `if` and `goto`. */

export interface Loop {
  label: string;
  trips: number;
  /** The bytes that the index moves on in each trip. */
  step: number;
  body: string[];
}

export interface LoopWriter {
  /** Sets the index to 0. */
  start: () => string[];
  loop: (loop: Loop) => string[];
}

const WORD: Type = { base: 'int32', lanes: 1 };
const [INDEX, COUNTER] = ['esi', 'ecx'];

const constant = (value: number) => tree('const', [tree(String(value))], WORD);
const register = (name: string) => tree(name, [], WORD);
const read = (name: string) => tree('^', [register(name)], WORD);
const setting = (name: string, value: number) => tree(':=', [register(name), constant(value)]);
const adding = (name: string, value: number) =>
  tree(':=', [register(name), tree('+', [read(name), constant(value)], WORD)]);
const jump = (label: string) => tree('goto', [tree('label', [tree(label)])]);
const jumpIf = (comparison: string, label: string) =>
  tree('if', [tree(comparison, [read(COUNTER), constant(0)], WORD), jump(label)]);

/** Whether a pattern jumps, or writes a register that is never handed out. No array statement can use such a one. */
export function isForLoops(
  { meaning: { head, args }, parameters }: Pattern,
  { declared }: Description,
): boolean {
  if (head !== ':=') return ['for', 'if', 'goto'].includes(head);
  const kind = parameters.get(args[0].head) ?? args[0].head;
  const choice = declared.get(kind);
  const members = (choice?.kind === 'choice' ? choice.names : [kind]).map((name) => declared.get(name));
  return members.every((member) => member?.kind === 'register' && member.isReserved);
}

/** The index is the one thing that every loop needs, so a description that cannot move it says nothing of these loops. */
export const describesLoops = (description: Description) =>
  description.instructions.some(
    (pattern) => pattern.meaning.head === ':=' && isForLoops(pattern, description),
  );

/** For any other description. */
export const X86_LOOPS: LoopWriter = {
  start: () => [`mov ${INDEX},0`],
  loop: ({ label, trips, step, body }) => [
    `mov ${COUNTER},${trips}`,
    `${label}:`,
    ...body,
    `add ${INDEX},${step}`,
    `loop ${label}`,
  ],
};

/** It takes a `for` pattern if one matches. Otherwise it counts down, and jumps back with `if`, or with `if` and `goto`. */
export function loopsBy(description: Description): LoopWriter {
  function matched(statement: Tree, label = ''): string[] | undefined {
    const matcher = new Matcher(description, `${label}_loop`);
    return matcher.assigns(statement) ? [...matcher.lines] : undefined;
  }
  function needed(statement: Tree, what: string): string[] {
    const lines = matched(statement);
    if (!lines)
      throw errorIn('description', `A loop needs a pattern that ${what}, and this machine has none.`);
    return lines;
  }
  function jumpBack(label: string): string[] {
    const end = `${label}_end`;
    return (
      matched(jumpIf('<>', label), label) ?? [
        ...needed(jumpIf('=', end), `means for, or that jumps if ${COUNTER} is or is not 0`),
        ...needed(jump(label), 'means goto'),
        `${end}:`,
      ]
    );
  }
  return {
    start: () => needed(setting(INDEX, 0), `sets ${INDEX} to a constant`),
    loop({ label, trips, step, body }) {
      const trip = [...body, ...needed(adding(INDEX, step), `adds a constant to ${INDEX}`)];
      const statement = tree('statement', [tree(trip.join('\n'))]);
      const whole = matched(
        tree('for', [setting(COUNTER, trips), constant(1), constant(-1), statement]),
        label,
      );
      if (whole) return whole.map((line) => line.replaceAll(`${label}_loop_1`, label));
      return [
        ...needed(setting(COUNTER, trips), `sets ${COUNTER} to a constant`),
        `${label}:`,
        ...trip,
        ...needed(adding(COUNTER, -1), `adds a constant to ${COUNTER}`),
        ...jumpBack(label),
      ];
    },
  };
}
