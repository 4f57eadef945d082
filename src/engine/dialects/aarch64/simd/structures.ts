import type { Action, Address, FormattedOperand, Operation, Register } from '../../../machine/operation.ts';
import { assign, sideEffect, together } from '../../../machine/operation.ts';
import { unalignedAccess } from '../../../semantics/access.ts';
import { picking } from '../../../semantics/gathering.ts';
import { bytesPhrase, load, stepPointer, store, WORD, withValue } from '../../../semantics/wholeWord.ts';
import { listed } from '../../../text/phrases.ts';
import type { Argument, Family } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import { fixed, letterOf, SAME, SCALARS, shapes, VECTORS, widthOf, withExtras } from './shapes.ts';

/** Loads and stores of lists of vectors. A structure is one to four neighbouring elements in memory, one for each vector. */

/** Gives the assignments, from the list's registers and a way to name bytes from the address on. */
type Transfer = (
  shape: Shape,
  registers: Register[],
  memory: (bytes: number, offset?: number) => Address,
  lane: number,
) => Action[];

const WHOLE_LIST: Slot = (shape) => `{${shape.extra} ${SAME(shape)}}`;
const LANE_OF_LIST: Slot = ({ bits, extra }) => `{${extra} ${letterOf(bits)}}[]`;
const ANY_VECTORS = [...VECTORS, ...shapes('1d')];
const ORDINALS = ['first', 'second', 'third', 'fourth'];

const wholeBytes = (shape: Shape) => (shape.extra * widthOf(shape)) / 8;
const structureBytes = ({ bits, extra }: Shape) => (extra * bits) / 8;

function postIndex(base: Register, { number, registers: [step] }: Argument): Action[] {
  if (number !== undefined) return [stepPointer(base, number)];
  if (!step) return [];
  const describe: Operation['describe'] = (_, by) => `moves ${base.name} on by ${withValue(by)}`;
  return [sideEffect(assign(base, { ...WORD.add.at(64), describe }, base, step))];
}

function transferring(
  name: string,
  summary: string,
  list: Shape[],
  listSlot: Slot,
  bytesOf: (shape: Shape) => number,
  transfer: Transfer,
): Family {
  function action(shape: Shape, [vectors, address, step]: Argument[]): Action {
    const memory = (bytes: number, offset = 0) => unalignedAccess(address.registers, offset, bytes);
    const transfers = transfer(shape, vectors.registers, memory, vectors.number ?? 0);
    return together(...transfers, ...postIndex(address.registers[0], step));
  }
  return {
    name,
    summary,
    shapes: list,
    slots: [listSlot, fixed('[x]'), (shape) => `+${bytesOf(shape)}`],
    action,
  };
}

const loadInOrder: Transfer = (shape, registers, memory) => {
  const bytes = widthOf(shape) / 8;
  return registers.map((register, index) =>
    assign(
      register,
      { ...load(bytesPhrase(bytes)), laneSizes: () => shape.bits },
      memory(bytes, index * bytes),
    ),
  );
};

const storeInOrder: Transfer = (shape, registers, memory) => {
  const bytes = widthOf(shape) / 8;
  return registers.map((register, index) =>
    assign(
      memory(bytes, index * bytes),
      { ...store(`the ${bytes} bytes`), laneSizes: () => shape.bits },
      register,
    ),
  );
};

const loadApart: Transfer = (shape, registers, memory) =>
  registers.map((register, member) => {
    const { bits, count, extra } = shape;
    const describe: Operation['describe'] = ({ name }) =>
      `loads the ${ORDINALS[member]} of every ${extra} elements of ${bits} bits from ${name}`;
    return assign(
      register,
      picking(bits, count, (lane) => [0, lane * extra + member], describe),
      memory(wholeBytes(shape)),
    );
  });

const namesOf = (sources: FormattedOperand[]) => listed(sources.map(({ name }) => name));

const storeInterleaved: Transfer = (shape, registers, memory) => {
  const { bits, count, extra } = shape;
  const operation = picking(
    bits,
    count * extra,
    (element) => [element % extra, Math.floor(element / extra)],
    (...sources) => `stores the ${bits}-bit lanes of ${namesOf(sources)} in turn`,
  );
  return [assign(memory(wholeBytes(shape)), operation, ...registers)];
};

const loadLane: Transfer = ({ bits }, registers, memory, to) => {
  const operation = picking(
    bits,
    128 / bits,
    (lane) => (lane === to ? [1, 0] : [0, lane]),
    (old, { name }) => `loads ${bits}-bit lane ${to} of ${old.name} from ${name}`,
  );
  return registers.map((register, member) =>
    assign(register, operation, register, memory(bits / 8, (member * bits) / 8)),
  );
};

const storeLane: Transfer = (shape, registers, memory, lane) => {
  const describe: Operation['describe'] = (...sources) =>
    `stores ${shape.bits}-bit lane ${lane} of ${namesOf(sources)}`;
  const operation = picking(shape.bits, shape.extra, (member) => [member, lane], describe);
  return [assign(memory(structureBytes(shape)), operation, ...registers)];
};

const loadRepeated: Transfer = ({ bits, count }, registers, memory) => {
  const operation = picking(
    bits,
    count,
    () => [0, 0],
    ({ name }) => `loads ${bits} bits from ${name} into every lane`,
  );
  return registers.map((register, member) =>
    assign(register, operation, memory(bits / 8, (member * bits) / 8)),
  );
};

const IN_ORDER = withExtras(ANY_VECTORS, [1, 2, 3, 4]);

export const STRUCTURE_FAMILIES: Family[] = [
  transferring(
    'ld1',
    'Loads one to four vectors, one after another.',
    IN_ORDER,
    WHOLE_LIST,
    wholeBytes,
    loadInOrder,
  ),
  transferring(
    'st1',
    'Stores one to four vectors, one after another.',
    IN_ORDER,
    WHOLE_LIST,
    wholeBytes,
    storeInOrder,
  ),
  ...[2, 3, 4].flatMap((size) => {
    const list = withExtras(VECTORS, [size]);
    return [
      transferring(
        `ld${size}`,
        `Loads structures of ${size} elements, and gives each vector one element of every structure.`,
        list,
        WHOLE_LIST,
        wholeBytes,
        loadApart,
      ),
      transferring(
        `st${size}`,
        `Stores the lanes of ${size} vectors in turn.`,
        list,
        WHOLE_LIST,
        wholeBytes,
        storeInterleaved,
      ),
    ];
  }),
  ...[1, 2, 3, 4].flatMap((size) => {
    const lanes = withExtras(SCALARS, [size]);
    const [elements, vectors] =
      size === 1 ? ['an element', 'a vector'] : [`${size} elements, each`, 'its own vector'];
    return [
      transferring(
        `ld${size}`,
        `Loads ${elements} into one lane of ${vectors}.`,
        lanes,
        LANE_OF_LIST,
        structureBytes,
        loadLane,
      ),
      transferring(
        `st${size}`,
        `Stores ${elements} from one lane of ${vectors}.`,
        lanes,
        LANE_OF_LIST,
        structureBytes,
        storeLane,
      ),
      transferring(
        `ld${size}r`,
        `Loads ${elements} into every lane of ${vectors}.`,
        withExtras(ANY_VECTORS, [size]),
        WHOLE_LIST,
        structureBytes,
        loadRepeated,
      ),
    ];
  }),
];
