import {
  BadValue,
  type Form,
  form,
  Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import {
  type Action,
  type Address,
  assign,
  literal,
  type Operation,
  type Register,
  together,
} from '../../../machine/operation.ts';
import { bytesPhrase, LOAD_NUMBER, load, store } from '../../../semantics/wholeWord.ts';
import { quoted } from '../../../text/phrases.ts';
import { general, WIDTHS, type Width } from '../operands.ts';
import { SCALAR_WIDTHS } from '../registers.ts';
import { type Access, addressOperand, MODES, type Modes } from './addresses.ts';
import { checkedWord, relocationIn } from './immediates.ts';
import { loadAddress, type NamedAddress } from './moves.ts';

/** Loads and stores of one register or a pair. */

interface Transfer {
  /** What follows the stem of its name, as in `ldr` and `sb`. */
  suffix: string;
  register: (role: string) => Operand<Register>;
  bytes: number;
  isSigned?: boolean;
  isGeneral?: boolean;
}

function generalTransfer(suffix: string, width: Width, bytes: number): Transfer {
  return {
    suffix,
    register: (role) => general(width, role),
    bytes,
    isSigned: suffix[0] === 's',
    isGeneral: true,
  };
}

function scalarTransfer([letter, width]: [string, number]): Transfer {
  const read: Operand<Register>['read'] = (text, scope) => {
    const register = scope.findRegister(text);
    if (register?.name[0] === letter && register.width === width) return register;
    throw new Misfit(`${quoted(text)} is not one of the registers ${letter}0 to ${letter}31.`);
  };
  return { suffix: '', register: (role) => ({ name: letter.toUpperCase() + role, read }), bytes: width / 8 };
}

const TRANSFERS: Transfer[] = [
  ...WIDTHS.flatMap((width) => [
    generalTransfer('', width, width / 8),
    generalTransfer('sb', width, 1),
    generalTransfer('sh', width, 2),
  ]),
  generalTransfer('b', 32, 1),
  generalTransfer('h', 32, 2),
  generalTransfer('sw', 64, 4),
  ...Object.entries(SCALAR_WIDTHS).map(scalarTransfer),
];

interface Family {
  /** The stems of the load's name and the store's. */
  stems: [load: string, store: string];
  modes: Modes;
  has: (transfer: Transfer) => boolean;
  remark?: string;
  isAligned?: boolean;
}

const SINGLES: Family[] = [
  { stems: ['ldr', 'str'], modes: MODES.all, has: () => true },
  {
    stems: ['ldur', 'stur'],
    modes: MODES.unscaled,
    has: () => true,
    remark: ', at an offset that need not be a multiple of the size',
  },
  {
    stems: ['ldtr', 'sttr'],
    modes: MODES.unscaled,
    has: ({ isGeneral }) => Boolean(isGeneral),
    remark: ', with the rights of a user program',
  },
  {
    stems: ['ldar', 'stlr'],
    modes: MODES.baseOnly,
    has: ({ isGeneral, isSigned }) => Boolean(isGeneral) && !isSigned,
    remark: ', in order with other accesses',
    isAligned: true,
  },
];

const PAIRS: Family[] = [
  { stems: ['ldp', 'stp'], modes: MODES.pair, has: ({ bytes }) => bytes >= 4 },
  {
    stems: ['ldnp', 'stnp'],
    modes: MODES.fixedPair,
    has: ({ bytes, isSigned }) => bytes >= 4 && !isSigned,
    remark: ', with a hint that they will not be needed again soon',
  },
];

function loading({ bytes, isSigned }: Transfer): Operation {
  return isSigned ? load(`a signed number of ${bytesPhrase(bytes)}`, 8 * bytes) : load(bytesPhrase(bytes));
}

function summaryOf({ bytes, isSigned }: Transfer, isLoad: boolean, count: number, remark = ''): string {
  const registers = count === 1 ? 'a register' : 'each of two registers';
  if (!isLoad) return `Stores ${bytesPhrase(bytes)} of ${registers}${remark}.`;
  return `Loads ${bytesPhrase(bytes)} into ${registers}${isSigned ? ', extending the sign' : ''}${remark}.`;
}

function checkDistinct(registers: Register[], { writeback }: Access, isLoad: boolean): void {
  const [first, second] = registers;
  if (isLoad && first.index === second?.index)
    throw new BadValue(`Both halves of this pair would be loaded into ${first.name}.`);
  if (registers.some(({ index }) => index === writeback?.base.index))
    throw new BadValue(
      `${writeback?.base.name} cannot be ${isLoad ? 'loaded' : 'stored'} while it is changed as the base.`,
    );
}

function transferForm(family: Family, transfer: Transfer, isLoad: boolean, roles: string[]): Form {
  const { bytes } = transfer;
  const operation = isLoad ? loading(transfer) : store(bytesPhrase(bytes));
  function build(values: unknown[]): Action {
    const [registers, access] = [values.slice(0, -1) as Register[], values.at(-1) as Access];
    checkDistinct(registers, access, isLoad);
    const moves = registers.map((register, index) => {
      const offset = access.address.offset + index * bytes;
      const address: Address = { ...access.address, offset, alignment: family.isAligned ? bytes : undefined };
      return isLoad ? assign(register, operation, address) : assign(address, operation, register);
    });
    return together(...moves, ...(access.writeback ? [access.writeback.step] : []));
  }
  return {
    name: family.stems[isLoad ? 0 : 1] + transfer.suffix,
    summary: summaryOf(transfer, isLoad, roles.length, family.remark),
    operands: [...roles.map(transfer.register), addressOperand(family.modes, bytes)],
    build,
  };
}

function formsOf(family: Family, roles: string[]): Form[] {
  return TRANSFERS.filter(family.has).flatMap((transfer) =>
    (transfer.isSigned ? [true] : [true, false]).map((isLoad) =>
      transferForm(family, transfer, isLoad, roles),
    ),
  );
}

export const LABEL: Operand<number> = {
  name: 'label',
  read(text, scope) {
    if (/^[[=#:]/.test(text) || scope.findRegister(text)) throw new Misfit(`${quoted(text)} is not a label.`);
    return Number(scope.evaluate(text));
  },
};

function literalForms(transfer: Transfer): Form[] {
  const { suffix, register, bytes, isSigned } = transfer;
  const name = `ldr${suffix}`;
  const fromLabel = form<[Register, number]>({
    name,
    summary: summaryOf(transfer, true, 1, ', from a label'),
    operands: [register('t'), LABEL],
    build: ([target, offset]) =>
      assign(target, loading(transfer), { kind: 'memory', terms: [], offset, width: 8 * bytes }),
  });
  if (isSigned || bytes > 8) return [fromLabel];
  const read: Operand<bigint>['read'] = (text, scope) => {
    if (!text.startsWith('=')) throw new Misfit(`${quoted(text)} does not start with =.`);
    return checkedWord(scope.evaluate(text.slice(1).trim()), 8 * bytes);
  };
  const fromPool = form<[Register, bigint]>({
    name,
    summary: 'Loads any number or address.',
    operands: [register('t'), { name: '=value', read }],
    build: ([target, value]) => assign(target, LOAD_NUMBER, literal(value, target.width)),
  });
  return [fromLabel, fromPool];
}

const TABLE_ENTRY: Operand<NamedAddress> = {
  name: '[Xn, :got_lo12:label]',
  read(text, scope) {
    const relocation = relocationIn(/^\[\s*\w+\s*,\s*(.*)\]$/.exec(text)?.[1] ?? text);
    if (!relocation || !['got', 'got_lo12', 'gotpage_lo15'].includes(relocation.kind))
      throw new Misfit(`${quoted(text)} is not an entry of the global offset table.`);
    return { name: relocation.expression, value: scope.evaluate(relocation.expression) };
  },
};

export const ACCESS_FORMS: Form[] = [
  ...SINGLES.flatMap((family) => formsOf(family, ['t'])),
  ...PAIRS.flatMap((family) => formsOf(family, ['t', 't2'])),
  ...TRANSFERS.filter(({ bytes }) => bytes >= 4).flatMap(literalForms),
  form<[Register, NamedAddress]>({
    name: 'ldr',
    summary: 'Loads the address of a label, as the global offset table would give it.',
    operands: [general(64, 't'), TABLE_ENTRY],
    build: ([target, address]) => loadAddress(target, address),
  }),
];
