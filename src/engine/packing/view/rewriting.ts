import { inField } from '../../errors.ts';
import type { Machine } from '../../machine/machine.ts';
import { HEADER, LISTINGS } from '../../samples/bsx.ts';
import { bars, countBar, runOf, stepsOf } from '../../sheets/panels.ts';
import type { ListingPanel } from '../../sheets/types.ts';
import { counted, listed } from '../../text/phrases.ts';
import { directivesIn, type Line, lineText } from '../li/flow.ts';
import { RULE_NAMES, rewrite } from '../li/rewriting.ts';
import { load, namesIn, runThrough } from '../programs.ts';
import { type Topic, textField } from './topic.ts';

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
    'Four rules of Li (2006) find the shifts and masks that pack and unpack, and put sections in their place.',
  usual: () => ({ arm: HEADER.source, armInputs: HEADER.inputs, live: 'r1, r2, r6' }),
  fields: () => [
    textField('arm', 'ARM', 12),
    textField('armInputs', 'Inputs', 3),
    textField('live', 'Live at the end', undefined, 'Any other register may be left with anything.'),
  ],
  examples: Object.fromEntries(
    LISTINGS.map(({ title, answer, variants: [{ source, inputs }] }) => [
      title,
      { arm: source, armInputs: inputs, live: answer },
    ]),
  ),
  analyse({ arm, armInputs, live: typed }) {
    const loaded = load('bsx', arm, armInputs, FIELDS);
    const live = inField('live', () =>
      namesIn(
        typed,
        loaded.program.registers.all.map(({ name }) => name),
      ),
    );
    const { original, rewrites, machine } = inField('arm', () => rewrite(loaded, live));
    const final = rewrites.at(-1)?.after ?? original;
    const source = [...directivesIn(arm), ...textsOf(final)].join('\n');
    const rerun = inField('arm', () => runThrough(load('bsx', source, armInputs, FIELDS)));
    const valueIn = (own: Machine, name: string) =>
      own.registers[own.program.registers.all.findIndex((register) => register.name === name)];
    const differing = live.filter(
      (name) => (valueIn(rerun, name) ?? valueIn(machine, name)) !== valueIn(machine, name),
    );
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
        : `Both were run: ${counted(machine.steps, 'instruction')} become ${rerun.steps}. ${agreement}`;
    const sizes = (title: string, before: number, after: number) =>
      bars(title, [countBar('ARM', before), countBar('BSX', after, { isOurs: true })]);
    return {
      sheet: {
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
          [
            sizes('Instructions written', loaded.program.packets.length, rerun.program.packets.length),
            sizes('Instructions run', machine.steps, rerun.steps),
          ],
        ],
        steps: stepsOf([
          'The pass tries its rules on each basic block, until none fits.',
          ...rewrites.map(({ rule, why }) => `Rule ${rule}, ${RULE_NAMES[rule]}: ${why}`),
          summary,
        ]),
        hint: 'Step to see one rule at a time.',
      },
      runs: [
        runOf('Step the ARM', 'bsx', { source: arm, inputs: armInputs }, 32),
        runOf('Step the BSX', 'bsx', { source, inputs: armInputs }, 32),
      ],
    };
  },
};
