import { range } from '../../engine/bits/word.ts';
import { SLOTS } from '../../engine/dialects/tm3270/longWords.ts';
import { NEW_OPERATIONS } from '../../engine/dialects/tm3270/video.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import type { Packet } from '../../engine/machine/packet.ts';
import { runUpTo } from '../../engine/media/tm3270/counting.ts';
import { KERNELS, type Kernel, kernelVariant } from '../../engine/media/tm3270/kernels.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { SpansPanel, TimeSpan } from '../../figures/spans/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { choice, HUES, type Topic, titlesOf } from './topic.ts';

function spansOf({ statements }: Packet): TimeSpan[] {
  let to = 0;
  return statements.map(({ instruction }) => {
    const from = to;
    to += instruction.slots ?? 1;
    return {
      from,
      to,
      text: instruction.name,
      hue: NEW_OPERATIONS.some((operation) => operation === instruction) ? HUES.new : HUES.old,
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
    machine.readNamed(program.results[0]),
    32,
    kernel.lane,
    kernel.lane === 16 ? 'signed' : 'unsigned',
  );
  return { program, packets, panel, result: first.reverse().join(' ').replaceAll('-', '−') };
}

const TITLES = titlesOf(KERNELS);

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
      figure: {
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
