import { BitloomError, FieldError, inField } from '../../errors.ts';
import { quoted } from '../../text/phrases.ts';
import { load, namesIn } from '../programs.ts';
import type { PackingSetup } from '../setup.ts';
import { directivesIn, variablesIn } from './flow.ts';
import { interferenceOf } from './interference.ts';
import { plainLinesOf } from './rewriting.ts';
import { lodge, type Scheme } from './schemes.ts';
import { allocated } from './spilling.ts';

const MOST_NAMED = 24;
const PHYSICAL = /^(r\d+|sp|lr)$/;

/** From the user's text to the graph, and a way to allocate it by any scheme. With no `results`, every variable is one. */
export function allocationOf({
  code,
  codeInputs,
  results,
  narrow,
  registers,
  cost,
}: Pick<PackingSetup, 'code' | 'codeInputs' | 'results' | 'narrow' | 'registers' | 'cost'>) {
  if (registers === 0)
    throw new FieldError({
      field: 'registers',
      message: 'That is too few registers. A guest needs a host, so there must be at least one.',
    });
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
    if (names.length > MOST_NAMED)
      throw new BitloomError(`There are ${names.length} variables here, past the limit of ${MOST_NAMED}.`);
  });
  const named = inField('results', () => namesIn(results, names));
  const [wanted, declaredNarrow] = [
    named.length > 0 ? named : names,
    inField('narrow', () => namesIn(narrow, names)),
  ];
  const graph = inField('code', () => interferenceOf(loaded, lines, names, wanted, registers));
  function allocate(scheme: Scheme) {
    const lodging = lodge(graph.variables, scheme, { registers, cost, declaredNarrow });
    return { lodging, program: allocated(loaded, directivesIn(code), graph, lodging) };
  }
  return { graph, results: graph.variables.filter(({ name }) => wanted.includes(name)), allocate };
}
