import { formatWord, lg, range } from '../../bits/word.ts';
import { BUTTERFLIES } from '../../dialects/spu/extensions.ts';
import type { Graph } from '../../dialects/spu/h264.ts';
import { inEveryLane, ofBytes, WIDTH } from '../../dialects/spu/quadword.ts';
import { type Variant, variant } from '../../programs/listing.ts';

/** Writes SPU code, with or without each extension. Data and constants are in registers from the start. */

export const EXTENSIONS = ['butterfly', 'sfxsh', 'adds2v', 'asp', 'idct'] as const;
export type Extension = (typeof EXTENSIONS)[number];

/** Scratch registers are taken in turn, and no value lives for as long as one round of them. */
export const [FIRST_SCRATCH, FIRST_CONSTANT] = [32, 112];
const ZERO_BYTE = 0x80;

export const registersFrom = (first: number, count: number) =>
  range(count).map((index) => `$${first + index}`);

export class SpuCode {
  readonly lines: string[] = [];
  /** The instructions of each named part. */
  readonly stages = new Map<string, number>();
  private stageName = '';
  private readonly inputs = new Map<string, bigint>();
  private readonly constants = new Map<bigint, string>();
  private taken = 0;
  private readonly uses: ReadonlySet<Extension>;

  constructor(uses: Iterable<Extension>) {
    this.uses = new Set(uses);
  }

  has(extension: Extension): boolean {
    return this.uses.has(extension);
  }

  stage(name: string): void {
    this.stageName = name;
    this.lines.push(`# ${name}`);
  }

  put(name: string, ...operands: (string | number)[]): string {
    this.lines.push(`${name} ${operands.join(',')}`);
    this.stages.set(this.stageName, (this.stages.get(this.stageName) ?? 0) + 1);
    return String(operands[0]);
  }

  /** An instruction whose result goes to a scratch register. */
  make(name: string, ...sources: (string | number)[]): string {
    return this.put(
      name,
      `$${FIRST_SCRATCH + (this.taken++ % (FIRST_CONSTANT - FIRST_SCRATCH))}`,
      ...sources,
    );
  }

  given(register: string, value: bigint): string {
    this.inputs.set(register, value);
    return register;
  }

  constant(value: bigint): string {
    if (!this.constants.has(value))
      this.constants.set(value, this.given(`$${FIRST_CONSTANT + this.constants.size}`, value));
    return this.constants.get(value) as string;
  }

  /** The pattern for `shufb` that takes these lanes of its two sources, and zeros after them. */
  pattern(lanes: number[], laneBytes: number): string {
    const bytes = lanes.flatMap((lane) => range(laneBytes).map((byte) => lane * laneBytes + byte));
    return this.constant(ofBytes(range(16).map((at) => BigInt(bytes[at] ?? ZERO_BYTE))));
  }

  finish(name: string, ...more: string[]): Variant {
    const inputs = Array.from(
      this.inputs,
      ([register, value]) => `${register} = ${formatWord(value, WIDTH, 'hex')}`,
    );
    return variant(name, this.lines, ...inputs, ...more);
  }
}

/** A square of one row to a register. Butterflies work in place, and shuffles need fresh registers for each round. */
export function transpose(code: SpuCode, rows: string[]): string[] {
  const side = rows.length;
  const [half, laneBits] = [side / 2, WIDTH / side];
  if (code.has('butterfly')) {
    for (let distance = half; distance >= 1; distance /= 2)
      for (const row of range(side).filter((own) => (own & distance) === 0))
        code.put(BUTTERFLIES[laneBits * distance], rows[row], rows[row + distance]);
    return rows;
  }
  const interleaving = (first: number) =>
    code.pattern(
      range(half).flatMap((lane) => [first + lane, side + first + lane]),
      laneBits / 8,
    );
  return range(lg(side)).reduce(
    (from) =>
      range(side).map((row) =>
        code.make('shufb', from[row >> 1], from[(row >> 1) + half], interleaving((row % 2) * half)),
      ),
    rows,
  );
}

/**
 * One transform down every column at once. `shadd` and `shsub` shift only their second source, so a sum whose
 * one positive term is shifted is kept negated, and whatever uses it makes up for that.
 */
export function columnPass(code: SpuCode, graph: Graph, rows: string[]): string[] {
  const known = new Map(rows.map((register, index) => [`x${index}`, { register, isNegated: false }]));
  const levels = graph.map((level) =>
    level.map(({ name, terms }) => {
      const parts = terms.map(({ from, isNegative, shift }) => {
        const { register, isNegated } = known.get(from) as { register: string; isNegated: boolean };
        const isShiftedFirst = shift > 0 && !code.has('sfxsh');
        return {
          register: isShiftedFirst ? code.make('rotmahi', register, -shift) : register,
          shift: isShiftedFirst ? 0 : shift,
          isNegative: isNegative !== isNegated,
        };
      });
      const first = parts.find(({ shift, isNegative }) => shift === 0 && !isNegative) ?? parts[1];
      const register = parts
        .filter((part) => part !== first)
        .reduce((sum, { register: term, shift, isNegative }) => {
          const subtracts = isNegative !== first.isNegative;
          if (shift > 0) return code.make(subtracts ? 'shsub' : 'shadd', sum, term, shift);
          return subtracts ? code.make('sfh', term, sum) : code.make('ah', sum, term);
        }, first.register);
      known.set(name, { register, isNegated: first.isNegative });
      return register;
    }),
  );
  return levels[levels.length - 1];
}

/** Adds a number to the first halfword of a row that was loaded from the address in `pointer`. */
export function addToFirst(
  code: SpuCode,
  row: string,
  pointer: string,
  amount: number,
  load?: () => void,
): string {
  if (code.has('adds2v')) {
    load?.();
    return code.put('add_shw2vi', row, amount, 0);
  }
  const count = code.make('ai', pointer, 14);
  load?.();
  const pattern = code.make('chd', `0(${pointer})`);
  return code.make('shufb', code.make('ahi', code.make('rotqby', row, count), amount), row, pattern);
}

export function addSaturatePack(code: SpuCode, target: string, a: string, b: string): void {
  if (code.has('asp')) {
    code.put('asp_u8', target, a, b);
    return;
  }
  const [zero, white] = [0, 255].map((value) => code.constant(inEveryLane(value, 16)));
  const sum = code.make('ah', a, b);
  const positive = code.make('and', sum, code.make('cgth', sum, zero));
  const clipped = code.make('selb', positive, white, code.make('cgth', positive, white));
  code.put(
    'shufb',
    target,
    clipped,
    zero,
    code.pattern(
      range(8).map((lane) => 2 * lane + 1),
      1,
    ),
  );
}

/** In place. `suffix` is that of the comparison, for the size of the lanes. */
export function clipByMasks(code: SpuCode, suffix: string, value: string, min: string, max: string): void {
  const [isLow, isHigh] = [code.make(`cgt${suffix}`, min, value), code.make(`cgt${suffix}`, value, max)];
  code.put('selb', value, value, min, isLow);
  code.put('selb', value, value, max, isHigh);
}

/** Word `index` of a table, into the scalar's place in `target`. */
export function loadWord(
  code: SpuCode,
  hasLdsi: boolean,
  target: string,
  address: number,
  index: string,
): string {
  const table = () => code.make('ila', `0x${address.toString(16)}`);
  if (hasLdsi) return code.put('ldsi', target, table(), index);
  const [offset, base] = [code.make('shli', index, 2), table()];
  return code.put('rotqby', target, code.make('lqx', offset, base), code.make('a', offset, base));
}
