import { FLAGS } from '../../engine/dialects/bsx/flags.ts';
import { inField, workInField } from '../../engine/errors.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import { plainLinesOf, RULE_NAMES, rewrite } from '../../engine/packing/bitFields/rewriting.ts';
import { directivesIn, type Line, lineText, variablesIn } from '../../engine/packing/liveness.ts';
import { load, namesIn, runThrough } from '../../engine/packing/programs.ts';
import { HEADER, LISTINGS } from '../../engine/samples/bsx.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { asTask } from '../../engine/turns.ts';
import type { ListingPanel } from '../../figures/listing/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { ALL_LIVE } from './setup.ts';
import { inputsField, type Topic, textField } from './topic.ts';
import { programField } from './traced.ts';

const FIELDS: [string, string] = ['arm', 'armInputs'];
const textsOf = (lines: Line[]) => lines.map(lineText).filter(Boolean);

/** The lines that the other listing lacks are marked. */
function against(own: Line[], other: Line[]): ListingPanel['frames'][number] {
  const [lines, known] = [textsOf(own), textsOf(other)];
  return { lines, marked: [...lines.keys()].filter((index) => !known.includes(lines[index])) };
}

export const REWRITING: Topic = {
  title: 'From ARM to BSX',
  summary:
    'A compiler pass of Li (2006) finds the shifts and masks that pack and unpack values, and replaces them with the bit fields of BSX.',
  defaults: () => ({ arm: HEADER.source, armInputs: HEADER.inputs, live: 'r1, r2, r6' }),
  fields: (setup) => [
    programField('arm', 'This pass reads only ARM. A program in another language stays in its own panels.'),
    inputsField(setup, 'armInputs', 'Inputs', 3),
    textField(
      'live',
      'Live at the end',
      undefined,
      'Name the results, or write “all”. Any other register may end with any value.',
    ),
  ],
  examples: Object.fromEntries(
    LISTINGS.map(({ title, answer, variants: [{ source, inputs }] }) => [
      title,
      { arm: source, armInputs: inputs, live: answer },
    ]),
  ),
  *analyse({ arm, armInputs, live: typed }) {
    const loaded = load('bsx', arm, armInputs, FIELDS);
    const names = loaded.program.registers.all.map(({ name }) => name);
    const used = variablesIn(inField('arm', () => plainLinesOf(loaded))).filter((name) => name !== FLAGS);
    const isAllLive = typed.trim().toLowerCase() === ALL_LIVE && !names.includes(ALL_LIVE);
    const live = isAllLive ? used : inField('live', () => namesIn(typed, names));
    const { original, rewrites, machine } = yield* workInField('arm', rewrite(loaded, live));
    const final = rewrites.at(-1)?.after ?? original;
    const source = [...directivesIn(arm), ...textsOf(final)].join('\n');
    const rerun = yield* workInField(
      'arm',
      asTask('Running the BSX', runThrough(load('bsx', source, armInputs, FIELDS))),
    );
    const valueIn = (own: Machine, name: string) =>
      own.registers[own.program.registers.all.findIndex((register) => register.name === name)];
    const differs = (name: string) =>
      (valueIn(rerun, name) ?? valueIn(machine, name)) !== valueIn(machine, name);
    const differing = live.filter(differs);
    const lost = used.filter((name) => !live.includes(name) && differs(name));
    const loss = lost.length > 0 ? ` Not live, and left with other values: ${listed(lost)}.` : '';
    const advice = isAllLive
      ? ' Every register counts as live. Name only your results under “Live at the end”, and more rules may fit.'
      : '';
    const pairs = [{ before: original, after: original }, ...rewrites, { before: original, after: final }];
    const agreement =
      differing.length > 0
        ? `They differ in ${listed(differing)}.`
        : live.length > 0
          ? `They agree in ${listed(live)}.`
          : 'No register is live at the end.';
    const summary =
      rewrites.length === 0
        ? 'No rule fits. A rule needs its pattern of shifts and masks inside one block, temporaries that are dead afterwards, and any variable length to stay from 1 to 32.'
        : `Both were run: ${counted(machine.steps, 'executed instruction')} become ${withCommas(rerun.steps)}. ${agreement}${loss}`;
    const sizes = `The code has ${counted(loaded.program.packets.length, 'instruction')} before the pass, and ${rerun.program.packets.length} after it.`;
    return {
      figure: {
        panels: [
          [
            {
              kind: 'listing',
              title: 'Before',
              frames: pairs.map(({ before, after }) => against(before, after)),
            },
            {
              kind: 'listing',
              title: 'After',
              frames: pairs.map(({ before, after }) => against(after, before)),
            },
          ],
        ],
        steps: stepsOf([
          'The pass tries its rules on each basic block, until none fits.',
          ...rewrites.map(({ rule, why }) => `Rule ${rule}, ${RULE_NAMES[rule]}: ${why}`),
          summary + advice,
        ]),
        hint: `${sizes} Step to see one rule at a time.`,
      },
      runs: [
        runOf('Step the ARM', 'bsx', { source: arm, inputs: armInputs }, 32),
        runOf('Step the BSX', 'bsx', { source, inputs: armInputs }, 32),
      ],
    };
  },
};
