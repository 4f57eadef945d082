import type { History } from '../../engine/machine/history.ts';
import type { MemoryInput } from '../../engine/machine/inputs.ts';
import { outsideMemory } from '../../engine/machine/memory.ts';
import type { Register } from '../../engine/machine/operation.ts';
import type { SourceInfo, SourceVariable } from '../../engine/machine/sourceInfo.ts';
import type { RunStatus } from './types.ts';

/** A run of C as a debugger shows it: by its functions, its variables and its statements. */

const MAX_STEPS_IN_A_STATEMENT = 500;

export function functionsInC({ functions, entry }: SourceInfo): RunStatus['functions'] {
  return {
    names: functions.map(({ name }) => name).filter(Boolean),
    entry: entry.name,
    hasLooseStatements: functions.some(({ name }) => name === ''),
    parameters: entry.parameters.map(({ name, type, isFree }) => ({ name, type, isFree })),
  };
}

/** The variables that the operator in view can see. Of two with one name, the inner hides the outer. */
function variablesAt(history: History, { variables }: SourceInfo, step: number): SourceVariable[] {
  const [ran, next] = [Math.max(0, step - 1), step].map((when) => history.at(when).next);
  const inScopeAt = (packet: number) =>
    variables.filter(({ scope }) => packet >= scope.from && packet < scope.to);
  const isOwnResult = ({ register }: SourceVariable) =>
    history.machine.program.packets[ran]?.assignments.some(({ target }) => target === register);
  // A declaration's scope may start only after its initialiser has run.
  const visible = [...inScopeAt(ran), ...inScopeAt(next).filter(isOwnResult)].sort(
    (one, other) => one.scope.from - other.scope.from,
  );
  return [...new Map(visible.map((variable) => [variable.name, variable])).values()];
}

/** Those in registers, those of them that have no value yet, and those in memory. */
export function variablesIn(history: History, source: SourceInfo, step: number) {
  const variables = variablesAt(history, source, step);
  const machine = history.at(step);
  const arrays = variables.flatMap(({ name, memory, format }): MemoryInput[] => {
    if (!memory?.bytes) return [];
    const address = Number(memory.base ? machine.read(memory.base) : 0n) + memory.offset;
    const element =
      format.bits >= 8 && format.bits <= 64 && memory.bytes % (format.bits / 8) === 0
        ? format
        : ({ bits: 8, kind: 'bits' } as const);
    return outsideMemory(address, memory.bytes)
      ? []
      : [{ step: 0, address, owner: name, format: element, bytes: new Uint8Array(memory.bytes) }];
  });
  const unset = variables.flatMap(({ register, isSet }): Register[] =>
    register && isSet && machine.read(isSet) === 0n ? [register] : [],
  );
  return { registers: variables.flatMap(({ register }) => register ?? []), unset, arrays };
}

/** The nearest steps, before and after this one, at which a statement has just ended. */
export function statementsAround(history: History, step: number): { before: number; after: number } {
  const { packets } = history.machine.program;
  const isBetween = (at: number) => packets[history.at(at).next]?.startsStatement !== undefined;
  history.extend(step + MAX_STEPS_IN_A_STATEMENT);
  let after = Math.min(step + 1, history.totals.steps);
  while (after < Math.min(history.totals.steps, step + MAX_STEPS_IN_A_STATEMENT) && !isBetween(after))
    after++;
  // Going back a step costs a replay, so the stretch before is walked forward.
  let before = Math.max(0, step - MAX_STEPS_IN_A_STATEMENT);
  for (let at = before; at < step; at++) if (isBetween(at)) before = at;
  return { before, after };
}
