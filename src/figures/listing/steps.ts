import type { Table } from '../../ui/controls/data.ts';
import type { SteppedListing } from './data.ts';
export function stepTable({ steps, lines }: SteppedListing): Table {
  const rows = steps.map(({ sentence, line }, step) => [String(step), lines[line ?? -1] ?? '', sentence]);
  return { caption: 'Each step', rows: [['Step', 'Instruction', 'What happens'], ...rows] };
}

/** What the figures that follow a short program have in common. */
export const FOLLOWS_PROGRAM = {
  tables: ({ program }: { program: SteppedListing }) => [stepTable(program)],
  label: ({ program }: { program: SteppedListing }) => program.steps[0].sentence,
  lastStep: ({ program }: { program: SteppedListing }) => program.steps.length - 1,
};
