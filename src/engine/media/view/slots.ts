import { range } from '../../bits/word.ts';
import { SLOTS } from '../../dialects/tm3270/longWords.ts';
import { NEW_OPERATIONS } from '../../dialects/tm3270/video.ts';
import type { Packet } from '../../machine/dialect.ts';
import { formatLanes } from '../../machine/inputText.ts';
import { machineFor } from '../../machine/run.ts';
import type { Span, SpansPanel } from '../../sheets/boards.ts';
import { runOf, stepsOf } from '../../sheets/panels.ts';
import { counted, listed } from '../../text/phrases.ts';
import { runUpTo } from '../tm3270/counting.ts';
import { KERNELS, type Kernel, kernelVariant } from '../tm3270/kernels.ts';
import { choice, HUES, type Topic, valueIn } from './topic.ts';

function spansOf({ statements }: Packet): Span[] {
  let to = 0;
  return statements.map(({ instruction }) => {
    const from = to;
    to += instruction.slots ?? 1;
    return {
      from,
      to,
      text: instruction.name,
      hue: NEW_OPERATIONS.includes(instruction) ? HUES.new : HUES.old,
    };
  });
}

function scheduled(kernel: Kernel, isExtended: boolean) {
  const program = kernelVariant(kernel, isExtended);
  const machine = machineFor('tm3270', program);
  const { operations, words } = runUpTo(machine);
  const { packets } = machine.program;
  const panel: SpansPanel = {
    kind: 'spans',
    title: `${program.name}: ${counted(operations, 'slot')} in ${counted(words, 'cycle')}, ${(operations / words).toFixed(2)} in each`,
    columns: range(SLOTS).map((slot) => `slot ${slot + 1}`),
    length: SLOTS,
    rows: packets.map((packet, index) => ({ name: String(index + 1), spans: spansOf(packet) })),
    current: [...range(words), -1],
  };
  const first = formatLanes(
    valueIn(machine, program.results[0]),
    32,
    kernel.lane,
    kernel.lane === 16 ? 'signed' : 'unsigned',
  );
  return { program, packets, panel, result: first.reverse().join(' ').replaceAll('-', '−') };
}

const TITLES = Object.fromEntries(Object.entries(KERNELS).map(([id, { title }]) => [id, title])) as Record<
  keyof typeof KERNELS,
  string
>;

export const SLOT_BY_SLOT: Topic = {
  title: 'Five slots a cycle',
  summary:
    'A slot reads two registers and writes one. A SUPER_ operation takes two neighbours, and so can read four. The new operations are green. The paper prints no code, so these sequences are ours.',
  fields: (setup) => [choice(setup, 'kernel', 'Kernel', TITLES)],
  examples: Object.fromEntries(Object.entries(TITLES).map(([id, title]) => [title, { kernel: id }])),
  analyse(setup) {
    const kernel: Kernel = KERNELS[setup.kernel];
    const runs = (kernel.isSameWithout ? [true] : [false, true]).map((isExtended) =>
      scheduled(kernel, isExtended),
    );
    const sentences = runs[0].packets.map((_, cycle) => {
      const clauses = runs.map(({ program, packets }) => {
        const names = new Set(packets[cycle]?.statements.map(({ instruction }) => instruction.name));
        return `the ${program.name.replace('Older', 'older')} ${names.size > 0 ? `does ${listed([...names])}` : 'has finished'}`;
      });
      return `In cycle ${cycle + 1}, ${clauses.join('; ')}.`;
    });
    // Both sides get the same rows, so that the cycles saved show as empty ones.
    const evenedOut = (rows: SpansPanel['rows']) =>
      runs[0].panel.rows.map(({ name }, row) => rows[row] ?? { name, spans: [] });
    return {
      sheet: {
        panels: [runs.map(({ panel }) => ({ ...panel, rows: evenedOut(panel.rows) }))],
        steps: stepsOf([
          ...sentences,
          `${kernel.summary} The first result is ${listed([...new Set(runs.map(({ result }) => result))])}.`,
        ]),
        hint: 'Play to follow both, cycle by cycle.',
      },
      runs: runs.map(({ program }) => runOf(`Step “${program.name}”`, 'tm3270', program, kernel.lane)),
    };
  },
};
