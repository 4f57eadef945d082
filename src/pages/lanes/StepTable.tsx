import type { Walk } from '../../engine/lanes/types.ts';
import { PlainTable } from '../../views/figure/TableView.tsx';

export function StepTable({ walk: { steps, lines } }: { walk: Walk }) {
  const rows = steps.map(({ sentence, line }, step) => [String(step), lines[line ?? -1] ?? '', sentence]);
  return <PlainTable caption="Each step" rows={[['Step', 'Instruction', 'What happens'], ...rows]} />;
}
