import { type Instruction, instruction } from '../assembler/dialect.ts';
import { label } from '../assembler/fields.ts';
import type { Action } from '../machine/operation.ts';
import { jumpTo } from './wholeWord.ts';

/** Instructions that many dialects have, under different names. */

type Help = Pick<Instruction, 'name' | 'aliases' | 'note'> & { summary?: string };

export function jump(
  { summary = 'Goes to the label.', ...help }: Help,
  target = label('label'),
): Instruction {
  const example = { fields: ['done'], inputs: '', after: 'done:' };
  return instruction({ ...help, summary, fields: [target], example, build: ([to]) => jumpTo(to) });
}

export function withoutOperands(
  help: Help & { summary: string },
  action: Action = { assignments: [] },
): Instruction {
  return instruction({ ...help, fields: [], example: { fields: [], inputs: '' }, build: () => action });
}
