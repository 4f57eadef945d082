import { extent } from 'd3-array';
import { WIDTH } from '../../dialects/bsx/fields.ts';
import type { Named, Node, Operand } from '../../dialects/bsx/nodes.ts';
import { type Binding, type Block, bindingOf, type Item, itemOf } from './block.ts';
import { isUnconditional, plain, type Rewritten, registerIn } from './fixedRules.ts';

/** Rules 3 and 4 of Li (2006): bit fields whose lengths are in registers. They hold only for the lengths that the run had. */

/** For each `lsl` by a register, its count each time that it ran. */
export type Counts = Map<Node, number[]>;

/** (1 << n) − 1, as three instructions. */
interface Mask {
  one: Item;
  shift: Item;
  less: Item;
  register: Named;
  length: Named;
}

const isOne = (operand: Operand) => operand.kind === 'number' && operand.value === 1n;
const ZERO: Operand = { kind: 'number', value: 0n };

function maskIn(block: Block, reader: Item, register?: Named): Mask | undefined {
  const less = register && block.producer(reader, register);
  const power =
    isUnconditional(less, 'sub') && isOne(less.node.operands[2])
      ? registerIn(less.node.operands[1])
      : undefined;
  const shift = less && power && block.producer(less, power);
  const shifted = isUnconditional(shift, 'mov') ? shift.node.operands[1] : undefined;
  if (
    !register ||
    !less ||
    !shift ||
    shifted?.kind !== 'shifted' ||
    shifted.shift !== 'lsl' ||
    typeof shifted.by === 'number'
  )
    return undefined;
  const one = block.producer(shift, shifted.register);
  return isUnconditional(one, 'mov') && isOne(one.node.operands[1])
    ? { one, shift, less, register, length: shifted.by }
    : undefined;
}

/** An `and` of a word with a mask, which may be shifted left by a register. */
function maskingIn(block: Block, item: Item | undefined) {
  if (!isUnconditional(item, 'and')) return undefined;
  const [, first, second] = item.node.operands;
  const word = registerIn(first);
  if (word && second.kind === 'shifted' && second.shift === 'lsl' && typeof second.by !== 'number') {
    const mask = maskIn(block, item, second.register);
    return mask && { item, word, mask, start: second.by };
  }
  const other = registerIn(second);
  const [mask, reversed] = [maskIn(block, item, other), maskIn(block, item, word)];
  if (!word || !other) return undefined;
  return mask
    ? { item, word, mask, start: undefined }
    : reversed && { item, word: other, mask: reversed, start: undefined };
}

const describedBy = (register: Named, { register: by }: Mask): Operand => ({
  kind: 'described',
  register,
  by,
});
const descriptorOf = ({ register, less }: Mask): Binding => [
  register.name,
  `descriptor for ${less.writes.get(register.name)}`,
];

function setupChanges(mask: Mask, starts: Operand[], reads: Binding[] = []): [Item, Item[]][] {
  const setup = itemOf(
    'setup',
    [plain(mask.register), ...starts, plain(mask.length)],
    [bindingOf(mask.shift, mask.length), ...reads],
    [descriptorOf(mask)],
  );
  return [
    [mask.shift, [setup]],
    [mask.less, []],
  ];
}

/** The constant 1 goes too, unless something else needs it. */
function replaceAndCleanUp(block: Block, masks: Mask[], changes: [Item, Item[]][]): Node[] | undefined {
  return (
    block.replacing(new Map([...changes, ...masks.map(({ one }): [Item, Item[]] => [one, []])])) ??
    block.replacing(new Map(changes))
  );
}

function rangeOf(lengths: number[]): string {
  const [min, max] = extent(lengths);
  return min === max ? `was always ${min}` : `ran from ${min} to ${max}`;
}

export function unpackDynamic(block: Block, item: Item, counts: Counts): Rewritten | undefined {
  const masking = maskingIn(block, item);
  const lengths = masking && counts.get(masking.mask.shift.node);
  if (!masking || masking.start || !lengths?.every((length) => length >= 1 && length <= WIDTH))
    return undefined;
  const { word, mask } = masking;
  const move = itemOf(
    'mov',
    [item.node.operands[0], describedBy(word, mask)],
    [bindingOf(item, word), descriptorOf(mask)],
    item.writes,
  );
  const nodes = replaceAndCleanUp(
    block,
    [mask],
    [...setupChanges(mask, [{ kind: 'skipped' }, ZERO]), [item, [move]]],
  );
  return (
    nodes && {
      rule: 3,
      nodes,
      why: `A mask of ${mask.length.name} ones picks a bit field. This assumes a length from 1 to 32, and it ${rangeOf(lengths)}`,
    }
  );
}

export function packDynamic(block: Block, item: Item, counts: Counts): Rewritten | undefined {
  const [target, ...sources] = item.node.operands.map(registerIn);
  if (!isUnconditional(item, 'orr') || !target) return undefined;
  const maskings = sources.map((source) => source && maskingIn(block, block.producer(item, source)));
  const [low, high] = [maskings.find((own) => own && !own.start), maskings.find((own) => own?.start)];
  if (
    !low ||
    !high?.start ||
    bindingOf(high.item, high.start)[1] !== bindingOf(low.mask.shift, low.mask.length)[1]
  )
    return undefined;
  const [lows, highs] = [low, high].map(({ mask }) => counts.get(mask.shift.node));
  if (
    !lows ||
    !highs ||
    !lows.every((length, run) => length >= 1 && highs[run] >= 1 && length + highs[run] <= WIDTH)
  )
    return undefined;

  const partly: Binding = [target.name, 'the low piece'];
  const first = itemOf(
    'mov',
    [plain(target), describedBy(low.word, low.mask)],
    [bindingOf(low.item, low.word), descriptorOf(low.mask)],
    [partly],
  );
  const second = itemOf(
    'mov',
    [describedBy(target, high.mask), describedBy(high.word, high.mask)],
    [partly, bindingOf(high.item, high.word), descriptorOf(high.mask)],
    item.writes,
  );
  const nodes = replaceAndCleanUp(
    block,
    [low.mask, high.mask],
    [
      ...setupChanges(low.mask, [{ kind: 'skipped' }, ZERO]),
      ...setupChanges(high.mask, [plain(high.start), plain(high.start)], [bindingOf(high.item, high.start)]),
      [low.item, []],
      [high.item, []],
      [item, [first, second]],
    ],
  );
  return (
    nodes && {
      rule: 4,
      nodes,
      why: `Two masked pieces are joined. This assumes that neither is empty and that they fit: one’s length ${rangeOf(lows)}, and the other’s ${rangeOf(highs)}`,
    }
  );
}
