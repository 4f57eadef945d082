import { BitloomError, errorIn, inField, workInField } from '../../errors.ts';
import { quoted } from '../../text/phrases.ts';
import { plainLinesOf } from '../bitFields/rewriting.ts';
import { directivesIn, variablesIn } from '../liveness.ts';
import { load, namesIn } from '../programs.ts';
import { interferenceOf } from './interference.ts';
import { placeSpilled, type Scheme } from './schemes.ts';
import { allocated } from './spilling.ts';

const MAX_NAMED = 24;
const PHYSICAL = /^(r\d+|sp|lr)$/;

export interface AllocationRequest {
  code: string;
  codeInputs: string;
  /** The variables that are live at the end. If this is empty, all of them are. */
  results: string;
  /** The variables that are declared narrow. */
  narrow: string;
  registers: number;
  cost: number;
}

/** Builds the interference graph of a program, and gives a way to allocate it by any scheme. */
export function* allocationOf({ code, codeInputs, results, narrow, registers, cost }: AllocationRequest) {
  if (registers === 0)
    throw errorIn('registers', 'That is too few registers. There must be at least one to pack variables in.');
  const loaded = load('bsx', code, codeInputs, ['code', 'codeInputs']);
  const lines = inField('code', () => plainLinesOf(loaded));
  const names = variablesIn(lines);
  inField('code', () => {
    const physical = names.find((name) => PHYSICAL.test(name));
    const place =
      loaded.program.packets[lines.findIndex((line) => variablesIn([line]).includes(physical ?? ''))]
        ?.statements[0].place;
    if (physical)
      throw new BitloomError(
        `The allocator chooses the registers. Give ${quoted(physical)} a name of your own, such as total.`,
        place,
      );
    if (names.length === 0) throw new BitloomError('There is no variable here to allocate.');
    if (names.length > MAX_NAMED)
      throw new BitloomError(`There are ${names.length} variables here, past the limit of ${MAX_NAMED}.`);
  });
  const named = inField('results', () => namesIn(results, names));
  const [needed, declaredNarrow] = [
    named.length > 0 ? named : names,
    inField('narrow', () => namesIn(narrow, names)),
  ];
  const graph = yield* workInField('code', interferenceOf(loaded, lines, names, needed, registers));
  function allocate(scheme: Scheme) {
    const placement = placeSpilled(graph.variables, scheme, { registers, cost, declaredNarrow });
    return { placement, program: allocated(loaded, directivesIn(code), graph, placement) };
  }
  return { graph, results: graph.variables.filter(({ name }) => needed.includes(name)), allocate };
}
