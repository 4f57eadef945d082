import { group } from 'd3-array';
import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import { form, Misfit } from '../../../assembler/listing/instructionSet.ts';
import { field, fromLanes, range, toLanes } from '../../../bits/word.ts';
import { BitloomError } from '../../../errors.ts';
import type { Action, Register } from '../../../machine/operation.ts';
import { assign, scattered, together } from '../../../machine/operation.ts';
import { unalignedAccess } from '../../../semantics/access.ts';
import { bytesPhrase, depositField, load, store } from '../../../semantics/wholeWord.ts';
import { counted } from '../../../text/phrases.ts';
import { DISPLACED, RS2 } from '../operands.ts';
import { MASK, VD, VS2, vector } from './operands.ts';
import { groupOf, registersFrom, shaped, shapeOf, shapingRegisters, wholeRegisters } from './shape.ts';

/** Vector loads and stores. Those of neighbouring bytes have a quick way; for the rest, each byte's address is worked out. */

const BASE: Operand<Register> = {
  name: '(rs1)',
  read(text, scope) {
    const { base, offset } = DISPLACED.read(text, scope);
    if (offset !== 0) throw new Misfit('A vector’s address has no offset.');
    return base;
  },
};

/** The first bytes of some registers, to or from the bytes at a base. */
function contiguous(isLoad: boolean, registers: Register[], base: Register, bytes: number): Action {
  const size = registers[0].width / 8;
  const parts = registers
    .filter((_, rank) => rank * size < bytes)
    .map((register, rank) => {
      const length = Math.min(size, bytes - rank * size);
      const address = unalignedAccess([base], rank * size, length);
      if (!isLoad) return assign(address, store(bytesPhrase(length)), register);
      if (length === size) return assign(register, load(bytesPhrase(length)), address);
      return assign(
        register,
        { ...depositField(0, 8 * length), describe: load(bytesPhrase(length)).describe },
        address,
        register,
      );
    });
  return together(...parts);
}

/** One byte of a register, and the address that it goes to or comes from. */
interface Transfer {
  register: Register;
  byte: number;
  address: number;
}

function transferring(isLoad: boolean, transfers: Transfer[]): Action {
  // Of two elements that are stored at one address, the later one stays.
  const kept = isLoad
    ? transfers
    : [...new Map(transfers.map((transfer) => [transfer.address, transfer])).values()];
  const parts = [...group(kept, ({ register }) => register)].map(([register, own]) => {
    const place = scattered(own.map(({ address }) => address).reverse());
    const what = bytesPhrase(own.length);
    if (!isLoad)
      return assign(
        place,
        {
          ...store(what),
          compute: (word) =>
            fromLanes(
              own.map(({ byte }) => field(word, 8 * byte, 8)),
              8,
            ),
        },
        register,
      );
    function compute(loaded: bigint, old: bigint): bigint {
      const bytes = toLanes(old, register.width, 8);
      own.forEach(({ byte }, index) => {
        bytes[byte] = field(loaded, 8 * index, 8);
      });
      return fromLanes(bytes, 8);
    }
    return assign(register, { ...load(what), compute }, place, register);
  });
  return together(...parts);
}

interface Access {
  isLoad: boolean;
  data: number;
  base: Register;
  /** The fields of a segment, each of which has a group of registers. */
  fields: number;
  /** The size in the instruction's name: of the data, or for an indexed access, of the offsets. */
  bits: number;
  stride?: Register;
  offsets?: number;
  mask?: Register;
}

function inLanesOf(bits: number, { assignments }: Action): Action {
  const laneSizes = () => bits;
  return {
    assignments: assignments.map((each) => ({ ...each, operation: { ...each.operation, laneSizes } })),
  };
}

function accessAction(access: Access, scope: ListingScope): Action {
  const { isLoad, data, base, fields, bits, stride, offsets, mask } = access;
  if (fields === 1 && !stride && offsets === undefined && !mask)
    return shaped(scope, (shape) =>
      inLanesOf(
        bits,
        contiguous(isLoad, groupOf(scope, shape, data, bits).places, base, (shape.vl * bits) / 8),
      ),
    );

  const v0 = scope.register('v0');
  const vlen = v0.width;
  // How many registers the offsets take is known only when it runs.
  const offsetRegisters =
    offsets === undefined ? [] : registersFrom(scope, offsets, Math.min(8, 32 - offsets));

  function actionFor(
    vl: bigint,
    vtype: bigint,
    vxrm: bigint,
    start: bigint,
    step: bigint,
    active: bigint,
    ...words: bigint[]
  ): Action {
    const shape = shapeOf(vl, vtype, vxrm, vlen);
    const bytes = (offsets === undefined ? bits : shape.sew) / 8;
    const { length } = groupOf(scope, shape, data, 8 * bytes).places;
    if (fields * length > 8)
      throw new BitloomError(
        `${fields} fields of ${length} registers are more than the 8 that one instruction can move.`,
      );
    if (offsets !== undefined) groupOf(scope, shape, offsets, bits);
    const registers = registersFrom(scope, data, fields * length);
    const distanceOf = (element: number) =>
      offsets === undefined
        ? BigInt(element) * (stride ? step : BigInt(fields * bytes))
        : field(words[Math.floor((element * bits) / vlen)], (element * bits) % vlen, bits);

    const transfers = range(shape.vl).flatMap((element) => {
      if (mask && field(active, element, 1) === 0n) return [];
      const first = Number(BigInt.asUintN(base.width, start + distanceOf(element)));
      return range(fields * bytes).map((index): Transfer => {
        const byte = element * bytes + (index % bytes);
        const register = registers[Math.floor(index / bytes) * length + Math.floor(byte / (vlen / 8))];
        return { register, byte: byte % (vlen / 8), address: first + index };
      });
    });
    return inLanesOf(8 * bytes, transferring(isLoad, transfers));
  }
  const by = [...shapingRegisters(scope), base, stride ?? base, mask ?? base, ...offsetRegisters];
  return { assignments: [], dynamic: { by, actionFor } };
}

function formsOf(isLoad: boolean, fields: number, bits: number): Form[] {
  const [start, verb] = isLoad ? ['vl', 'Loads'] : ['vs', 'Stores'];
  const segment = fields === 1 ? '' : `seg${fields}`;
  const what =
    fields === 1 ? 'elements' : `segments of ${fields} elements, with a group of registers for each field,`;
  const DATA = isLoad ? VD : vector('vs3');
  const common = { isLoad, fields, bits };
  // A fault-only-first load is a plain one here, where no byte inside memory can fault.
  const endings = isLoad ? ['', 'ff'] : [''];
  return [
    ...endings.map((ending) =>
      form({
        name: `${start}${segment}e${bits}${ending}.v`,
        summary: `${verb} ${what} that lie side by side. Each element has ${bits} bits.`,
        operands: [DATA, BASE, MASK],
        build: ([data, base, mask], scope) => accessAction({ ...common, data, base, mask }, scope),
      }),
    ),
    form({
      name: `${start}s${segment}e${bits}.v`,
      summary: `${verb} ${what} that lie rs2 bytes apart. Each element has ${bits} bits.`,
      operands: [DATA, BASE, RS2, MASK],
      build: ([data, base, stride, mask], scope) =>
        accessAction({ ...common, data, base, stride, mask }, scope),
    }),
    ...['u', 'o'].map((order) =>
      form({
        name: `${start}${order}x${segment}ei${bits}.v`,
        summary: `${verb} ${what} at the ${bits}-bit offsets in vs2.`,
        operands: [DATA, BASE, VS2, MASK],
        build: ([data, base, offsets, mask], scope) =>
          accessAction({ ...common, data, base, offsets, mask }, scope),
      }),
    ),
  ];
}

const ELEMENT_SIZES = [8, 16, 32, 64];

function wholeForms(isLoad: boolean, count: number): Form[] {
  const names = isLoad
    ? ['', ...ELEMENT_SIZES.map((bits) => `e${bits}`)].map((size) => `vl${count}r${size}.v`)
    : [`vs${count}r.v`];
  return names.map((name) =>
    form({
      name,
      summary: `${isLoad ? 'Loads' : 'Stores'} ${counted(count, 'whole register')}.`,
      operands: [isLoad ? VD : vector('vs3'), BASE],
      build([first, base], scope) {
        const registers = wholeRegisters(scope, first, count);
        return contiguous(isLoad, registers, base, (count * registers[0].width) / 8);
      },
    }),
  );
}

export const VECTOR_MEMORY: Form[] = [true, false].flatMap((isLoad) => [
  ...range(8).flatMap((index) => ELEMENT_SIZES.flatMap((bits) => formsOf(isLoad, index + 1, bits))),
  ...[1, 2, 4, 8].flatMap((count) => wholeForms(isLoad, count)),
  form({
    name: isLoad ? 'vlm.v' : 'vsm.v',
    summary: `${isLoad ? 'Loads' : 'Stores'} a mask, with one bit for each element.`,
    operands: [isLoad ? VD : vector('vs3'), BASE],
    build: ([number, base], scope) =>
      shaped(scope, ({ vl }) => contiguous(isLoad, registersFrom(scope, number, 1), base, Math.ceil(vl / 8))),
  }),
]);
