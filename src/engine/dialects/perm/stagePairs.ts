import { instruction } from '../../assembler/dialect.ts';
import { digits, integer, register, suffix } from '../../assembler/fields.ts';
import { lg } from '../../bits/word.ts';
import { assign } from '../../machine/operation.ts';
import type { StageShape } from '../../networks/stage.ts';
import { crossStages, network } from '../../semantics/operations.ts';

const level = (name: string) => suffix(integer(name, 0, ({ settings }) => lg(settings.width) - 1));
const EXAMPLE = { before: '.width 8', inputs: 'r1 = hgfedcba\nr2 = 0b1000_1010' };

export const STAGE_INSTRUCTIONS = [
  instruction({
    name: 'cross',
    summary:
      'Two butterfly stages: distance 2^m1, set by the right half of rc, then distance 2^m2, set by the left half.',
    fields: [level('m1'), level('m2'), register('rd'), register('rs'), register('rc')],
    example: { ...EXAMPLE, fields: ['2', '1', 'r3', 'r1', 'r2'] },
    build: ([first, second, rd, rs, rc], { width }) => assign(rd, crossStages(first, second, width), rs, rc),
  }),
  instruction({
    name: 'omflip',
    summary: 'Two stages, a and then b. Each is 0 for an omega stage or 1 for a flip stage.',
    note: 'Our choice: the right half of rc sets the first stage.',
    fields: [
      suffix(digits('ab', () => ({ length: 2, base: 2 }))),
      register('rd'),
      register('rs'),
      register('rc'),
    ],
    example: { ...EXAMPLE, fields: ['01', 'r3', 'r1', 'r2'] },
    build([kinds, rd, rs, rc], { width }) {
      const shapes = kinds.map(
        (kind): StageShape => ({ wiring: kind === 0 ? 'omega' : 'flip', distance: 1 }),
      );
      const [first, second] = kinds.map((kind) => (kind === 0 ? 'an omega' : 'a flip'));
      return assign(rd, network(shapes, width, `${first} stage and ${second} stage`), rs, rc);
    },
  }),
];
