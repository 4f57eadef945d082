import { BadValue, type Form, form } from '../../../assembler/listing/instructionSet.ts';
import { field, ones, range } from '../../../bits/word.ts';
import {
  type Action,
  type Address,
  assign,
  COPY,
  moving,
  type Operation,
  type Register,
  type Source,
  sideEffect,
  together,
} from '../../../machine/operation.ts';
import { extractField } from '../../../semantics/wholeWord.ts';
import { operand, type VectorAddress, vectorAddress } from '../operands.ts';
import { implied } from '../registers.ts';
import { LANE_BITS, MMX, type Row, VEX, XMM } from './row.ts';
import { topBitOf } from './shuffleOperations.ts';

/** Loads and stores that touch only the lanes whose top bit is set in a mask, so that the others cannot fault. */

const chosenLanes = (mask: bigint, bits: number, count: number) =>
  range(count).filter((lane) => field(mask, (lane + 1) * bits - 1, 1) === 1n);

function laneAddress(address: Address, bits: number, lane: number): Address {
  return { ...address, offset: address.offset + (lane * bits) / 8, width: bits };
}

/** Each source goes to one of the lanes. With a `kept` mask, the next source gives those bits. */
function loadingLanes(lanes: number[], bits: number, kept: bigint): Operation {
  const shifts = lanes.map((lane) => BigInt(lane * bits));
  const compute = (...values: bigint[]) =>
    shifts.reduce(
      (vector, shift, index) => vector | (values[index] << shift),
      (values[lanes.length] ?? 0n) & kept,
    );
  const describe: Operation['describe'] = (...sources) => {
    const loads = lanes.map((lane, index) => `lane ${lane} from ${sources[index].name}`);
    return `loads ${loads.join(', ') || 'no lane'}, as the mask says`;
  };
  return moving(compute, describe);
}

function maskedLoad(target: Register, mask: Register, address: Address, bits: number): Action {
  function actionFor(maskValue: bigint): Action {
    const lanes = chosenLanes(maskValue, bits, target.width / bits);
    const operation: Operation = {
      ...loadingLanes(lanes, bits, 0n),
      controls: [lanes.length],
      controlBits: (_, bit) => topBitOf(Math.floor(bit / bits), bits),
    };
    return assign(target, operation, ...lanes.map((lane) => laneAddress(address, bits, lane)), mask);
  }
  return { ...assign(target, COPY, address), dynamic: { by: [mask], actionFor } };
}

function maskedStore(address: Address, mask: Register, data: Register, bits: number): Action {
  const stores = range(data.width / bits).map((lane) => {
    const operation = {
      ...extractField(lane * bits, bits),
      controls: [1],
      controlBits: () => topBitOf(lane, bits),
    };
    return assign(laneAddress(address, bits, lane), operation, data, mask);
  });
  const actionFor = (maskValue: bigint) =>
    together(...chosenLanes(maskValue, bits, stores.length).map((lane) => stores[lane]));
  return { ...assign(address, COPY, data), dynamic: { by: [mask], actionFor } };
}

const LANE_MOVES = Object.entries({ maskmovps: 32, maskmovpd: 64, pmaskmovd: 32, pmaskmovq: 64 }).flatMap(
  ([name, bits]): Row[] => [
    {
      name,
      summary: `Loads the ${bits}-bit lanes whose top bit is set in the mask, and clears the others.`,
      encodings: VEX,
      operands: 'V, V, M',
      action: (places) => maskedLoad(...(places as [Register, Register, Address]), bits),
    },
    {
      name,
      summary: `Stores the ${bits}-bit lanes whose top bit is set in the mask.`,
      encodings: VEX,
      operands: 'M, V, V',
      action: (places) => maskedStore(...(places as [Address, Register, Register]), bits),
    },
  ],
);

const BYTE_STORES = Object.entries({ maskmovq: MMX, maskmovdqu: XMM }).map(
  ([name, encodings]): Row => ({
    name,
    summary: 'Stores at rdi the bytes of the first source whose top bit is set in the second.',
    encodings,
    operands: 'V, V',
    action(places, width, scope) {
      const [data, mask] = places as Register[];
      const register = implied(scope, 'di');
      const terms = [{ register, scale: 1 }];
      return maskedStore(
        { kind: 'memory', terms, offset: 0, width, wrapBits: register.width },
        mask,
        data,
        8,
      );
    },
  }),
);

export const MASKED_ROWS: Row[] = [...LANE_MOVES, ...BYTE_STORES];

const CLEAR_MASK = moving(
  () => 0n,
  () => 'clears the mask, since every lane is done',
);

interface GatherShape {
  bits: number;
  indexBits: number;
  count: number;
}

function gather(
  target: Register,
  address: VectorAddress,
  mask: Register,
  { bits, indexBits, count }: GatherShape,
): Action {
  const { base, index, scale, offset } = address;
  if (new Set([target.index, index.index, mask.index]).size < 3)
    throw new BadValue('A gather’s destination, index and mask must be three different registers.');
  const terms = base ? [{ register: base, scale: 1 }] : [];
  const clearing = sideEffect(assign(mask, CLEAR_MASK));

  function elementAt(distance: bigint): Address {
    const element: Address = {
      kind: 'memory',
      terms,
      offset: Number(distance),
      width: bits,
      wrapBits: base?.width ?? 64,
    };
    // A number cannot hold so large a distance exactly.
    return Number.isSafeInteger(element.offset)
      ? element
      : { ...element, sum: ([start = 0n]) => start + distance };
  }
  function actionFor(maskValue: bigint, indices: bigint): Action {
    const lanes = chosenLanes(maskValue, bits, count);
    const kept = lanes.reduce((rest, lane) => rest ^ (ones(bits) << BigInt(lane * bits)), ones(count * bits));
    const elements: Source[] = lanes.map((lane) => {
      const at = BigInt.asIntN(indexBits, indices >> BigInt(lane * indexBits));
      return elementAt(at * BigInt(scale) + BigInt(offset));
    });
    const maskAt = lanes.length + 1;
    const operation: Operation = {
      ...loadingLanes(lanes, bits, kept),
      controls: [maskAt, maskAt + 1],
      controlBits(source, bit) {
        const lane = Math.floor(bit / bits);
        return source === maskAt ? topBitOf(lane, bits) : ones(indexBits) << BigInt(lane * indexBits);
      },
    };
    return together(assign(target, operation, ...elements, target, mask, index), clearing);
  }
  return {
    ...together(assign(target, COPY, elementAt(0n)), clearing),
    dynamic: { by: [mask, index], actionFor },
  };
}

function gatherForm(name: string, bits: number, indexBits: number, width: number): Form {
  const count = width / Math.max(bits, indexBits);
  const letterFor = (laneBits: number) => (count * laneBits > 128 ? 'y' : 'x');
  const vector = operand<Register>(`${letterFor(bits)}mm`, { clearsRest: true });
  return form({
    name,
    summary: `Loads each ${bits}-bit lane whose top bit is set in the mask, from the address that its own index gives, and clears the mask.`,
    operands: [vector, vectorAddress(`vm${indexBits}${letterFor(indexBits)}`), vector],
    build: ([target, address, mask]: [Register, VectorAddress, Register]) =>
      gather(target, address, mask, { bits, indexBits, count }),
  });
}

export const GATHER_FORMS: Form[] = [...'dq'].flatMap((index) =>
  Object.entries({
    [`vpgather${index}d`]: 32,
    [`vpgather${index}q`]: 64,
    [`vgather${index}ps`]: 32,
    [`vgather${index}pd`]: 64,
  }).flatMap(([name, bits]) => [128, 256].map((width) => gatherForm(name, bits, LANE_BITS[index], width))),
);
