import { range } from '../../bits/word.ts';
import { inEveryLane, NUMBERS, scalarInput, TABLE, WIDTH } from '../../dialects/spu/quadword.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import { packed, type Variant } from '../../programs/listing.ts';
import {
  addSaturatePack,
  addToFirst,
  clipByMasks,
  EXTENSIONS,
  loadWord,
  registersFrom,
  SpuCode,
  transpose,
} from './code.ts';
import { ALPHA } from './thresholds.ts';

/** Each job that an extension shortens, written without it and with it. */

export interface Pair {
  title: string;
  summary: string;
  lane: number;
  inputs: string[];
  /** Returns the registers that hold the result. */
  write: (code: SpuCode, isExtended: boolean) => string[];
}

/** Word `index` of the table at 0x200. */
const lookUp = (code: SpuCode, isExtended: boolean, index: string) => [
  loadWord(code, isExtended, '$2', 0x200, index),
];

/** Each element is its own place in the matrix. */
function transposing(side: number, summary: string): Pair {
  return {
    title: `Transpose ${side} × ${side}`,
    summary,
    lane: WIDTH / side,
    inputs: [],
    write(code) {
      const valuesIn = (row: number) =>
        packed(WIDTH / side, ...range(side).map((column) => side * row + column));
      return transpose(
        code,
        registersFrom(10, side).map((register, row) => code.given(register, valuesIn(row))),
      );
    },
  };
}

export const PAIRS = {
  adds2v: {
    title: 'Add a scalar to one lane',
    summary:
      'The SPU must rotate a lane into the scalar’s place, add, and shuffle it back. Adds2v adds it where it is.',
    lane: 16,
    inputs: [scalarInput('$4', 0x200), '[0x200] = 0064 00C8 012C 0190 01F4 0258 02BC 0320'],
    write: (code) => [addToFirst(code, '$8', '$4', 32, () => code.put('lqd', '$8', '0($4)'))],
  },
  ldsi: {
    title: 'Load a scalar',
    summary:
      'Loads bring 16 aligned bytes, so one word of an array must be found and rotated to the front. Ldsi does it all.',
    lane: 32,
    inputs: [scalarInput('$5', 6), TABLE],
    write: (code, isExtended) => lookUp(code, isExtended, '$5'),
  },
  clip: {
    title: 'Clip',
    summary: 'Two comparisons make masks, and two selections use them. Clip needs neither.',
    lane: 16,
    inputs: [NUMBERS.split('\n')[0]],
    write(code, isExtended) {
      const [min, max] = [0, 51].map((bound) => code.constant(inEveryLane(bound, 16)));
      if (isExtended) code.put('cliphw', '$2', min, max);
      else clipByMasks(code, 'h', '$2', min, max);
      return ['$2'];
    },
  },
  asp: {
    title: 'Add, saturate and pack',
    summary:
      'The SPU has no saturation, so a residual joins its prediction through masks and a shuffle. Asp is all six steps.',
    lane: 16,
    inputs: [NUMBERS],
    write(code) {
      addSaturatePack(code, '$5', '$2', '$3');
      return ['$5'];
    },
  },
  sfxsh: {
    title: 'Shift and add',
    summary:
      'H.264 multiplies only by shifting. One instruction for a + (b >> 2) saves a slot, and one cycle of waiting.',
    lane: 16,
    inputs: [NUMBERS],
    write: (code, isExtended) => [
      isExtended
        ? code.put('shadd', '$5', '$2', '$3', 2)
        : code.put('ah', '$5', code.make('rotmahi', '$3', -2), '$2'),
    ],
  },
  transpose: transposing(
    8,
    'A butterfly writes both of its rows, so it takes half the instructions of shufb, and no spare register.',
  ),
  columns: transposing(
    16,
    'The deblocking filter turns a macroblock on its side, to filter its upright edges as rows.',
  ),
  threshold: {
    title: 'A deblocking threshold',
    summary: 'For each edge, the filter clips an index to 0 to 51 and looks it up in a table.',
    lane: 32,
    inputs: [
      scalarInput('$5', 58),
      memoryEntry({ address: 0x200, bytes: Uint8Array.from(ALPHA.flatMap((value) => [0, 0, 0, value])) }),
    ],
    write(code, isExtended) {
      const [min, max] = [0, 51].map((bound) => code.constant(inEveryLane(bound, 32)));
      if (isExtended) code.put('clipw', '$5', min, max);
      else clipByMasks(code, '', '$5', min, max);
      return lookUp(code, isExtended, '$5');
    },
  },
} satisfies Record<string, Pair>;

export function pairVariant({ write, inputs }: Pair, isExtended: boolean): Variant & { results: string[] } {
  const code = new SpuCode(isExtended ? EXTENSIONS : []);
  const results = write(code, isExtended);
  return { ...code.finish(isExtended ? 'Extended' : 'Plain SPU', ...inputs), results };
}
