import { assembleListing } from '../../src/engine/assembler/listing/assembleListing.ts';
import { Rng } from '../../src/engine/bits/rng.ts';
import { ones, range, rotateLeft } from '../../src/engine/bits/word.ts';
import { AARCH64 } from '../../src/engine/dialects/aarch64/aarch64.ts';
import { INTEGER_FORMS } from '../../src/engine/dialects/aarch64/integer/forms.ts';
import { BitloomError } from '../../src/engine/errors.ts';

/** Seeded lines for each of AArch64's integer forms, written from the names of its operands. Some are wrong on purpose. */

const REGISTER_NUMBERS = { d: 9, t: 9, n: 10, m: 11, a: 12, t2: 12 };
const CONDITIONS = 'eq ne cs hs cc lo mi pl vs vc hi ls ge lt gt le al nv'.split(' ');
const EXTENSIONS = 'uxtb uxth uxtw uxtx sxtb sxth sxtw sxtx'.split(' ');
const OFFSETS = [
  0, 1, 4, 8, 16, 48, 252, 255, 256, 257, 504, 512, 1008, 4095, 4096, 8190, 16380, 32760, 65520, 65536,
];
const NEGATIVE_OFFSETS = [-1, -4, -8, -16, -256, -257, -512, -1024, -1040];

function bitmask(rng, width) {
  const laneBits = Math.min(width, 2 ** rng.between(1, 7));
  const lane = rotateLeft(ones(rng.between(1, laneBits - 1)), rng.between(0, laneBits - 1), laneBits);
  return (lane * ones(width)) / ones(laneBits);
}

function operandWriters(rng, width, line) {
  const letter = width === 32 ? 'w' : 'x';
  const number = (value) => `${rng.pick(['', '#'])}${value}`;
  const rarely = (odd, usual) => (rng.between(0, 7) === 0 ? rng.pick(odd) : usual);
  const upTo = (max) =>
    number(rarely([max + 1, -1], rng.pick([0, 1, max, rng.between(0, max), rng.between(0, max >> 1)])));
  const word = (value) => number(rng.pick([`0x${value.toString(16)}`, BigInt.asIntN(width, value)]));
  const piece = () => BigInt(rng.between(0, 0xffff)) << BigInt(16 * rng.between(0, width / 16 - 1));
  const base = () => rarely(['sp', 'sp', 'xzr', 'w10'], 'x10');
  function offset() {
    line.offset = rng.pick(rng.pick([OFFSETS, NEGATIVE_OFFSETS, [0, 16, 32, -16]]));
    return number(line.offset);
  }
  function index() {
    const shift = rng.pick(['', ' 0', ...range(5).map((places) => ` #${places}`)]);
    line.index = rarely(
      ['x11, uxtw', 'w11, lsl'],
      rng.pick(['x11, lsl', 'x11, sxtx', 'w11, uxtw', 'w11, sxtw']),
    );
    return line.index === 'x11, lsl' && shift === '' ? 'x11' : line.index + shift;
  }
  function afterward() {
    const text = `[${base()}], ${offset()}`;
    line.offset = 0;
    return text;
  }
  const fixed = [() => `[${base()}]`, () => `[${base()}, ${offset()}]`];
  const indexed = () => `[${base()}, ${index()}]`;
  const address = () => rng.pick([...fixed, fixed[1], () => `${fixed[1]()}!`, afterward, indexed, indexed])();
  const shiftedRegister = () =>
    `${letter}11${rarely([''], `, ${rng.pick(['lsl', 'lsr', 'asr', 'ror'])} ${upTo(width - 1)}`)}`;
  function extendedRegister() {
    const kind = rarely(['lsl'], rng.pick(EXTENSIONS));
    const register = rarely(['w11', 'x11'], /x$|lsl/.test(kind) ? `${letter}11` : 'w11');
    return rarely([register], `${register}, ${kind}${rarely([''], ` ${upTo(4)}`)}`);
  }
  return {
    ...Object.fromEntries(
      ['#shift', '#lsb', '#immr', '#imms', '#bit'].map((name) => [name, () => upTo(width - 1)]),
    ),
    'Wm{, shift}': shiftedRegister,
    'Xm{, shift}': shiftedRegister,
    'Rm{, extend}': extendedRegister,
    '#imm{, lsl #12}': () =>
      number(
        rarely([4097, 2 ** 24], rng.pick([0, 1, -1, 7, 4095, -4095, 4096, 0xfff000, rng.between(0, 4095)])),
      ) + rarely([', lsl 12', ', lsl #12', ', lsl 0', ', lsl 3'], ''),
    '#imm16{, lsl #shift}': () =>
      `${upTo(0xffff)}${rarely(['', ', lsl 8'], `, lsl ${number(16 * rng.between(0, width / 16))}`)}`,
    '#bitmask': () => word(rarely([0n, ones(width), 5n, 0x12345n], bitmask(rng, width))),
    '#value': () => word(rarely([0x12345n], rng.pick([piece(), piece() ^ ones(width), bitmask(rng, width)]))),
    '=value': () => `=${rng.pick([piece(), bitmask(rng, 32), 0x12345678n]) & ones(32)}`,
    '#width': () => upTo(width),
    '#imm': () => upTo(31),
    '#nzcv': () => upTo(15),
    cond: () => rng.pick(CONDITIONS),
    label: () => (/^(?:ld|adr)/.test(line.form.name) ? 'table' : '1f'),
    address,
    '[Xn|SP{, #offset}]': () => rarely([address], rng.pick(fixed))(),
    '[Xn|SP]': () => rarely([address], fixed[0])(),
    '[Xn, :got_lo12:label]': () => '[x10, :got_lo12:table]',
    option: () => rng.pick(['sy', 'sy', 'ish', 'oshld', 'st', '#15', 'all']),
    prfop: () => rng.pick(['pldl1keep', 'PSTL3STRM', '#5', 'pldl4keep']),
    targets: () => rng.pick(['c', 'j', 'jc', 'cj']),
    register(kind, role, takesStack) {
      const usual = kind + REGISTER_NUMBERS[role];
      if (!'wx'.includes(kind) || /^(?:bl?r|ret|adrp?)$/.test(line.form.name)) return usual;
      const stack = kind === 'w' ? 'wsp' : 'sp';
      return rarely([`${kind}zr`, stack], takesStack ? rng.pick([usual, usual, stack]) : usual);
    },
  };
}

function lineFor(form, rng) {
  const line = { form, offset: 0, index: '' };
  const writers = operandWriters(rng, form.operands[0]?.name[0] === 'W' ? 32 : 64, line);
  const written = form.operands.filter(({ isOptional }) => !isOptional || rng.between(0, 1));
  const operands = written.map(({ name }) => {
    const [, kind, role, stack] = /^([WXBHSDQ])(t2|[dtnma])(\|W?SP)?$/.exec(name) ?? [];
    if (kind) return writers.register(kind.toLowerCase(), role, stack);
    if (!writers[name]) throw new Error(`No case is written for the operand ${name} of ${form.name}.`);
    return writers[name]();
  });
  return Object.assign(line, { text: `${form.name} ${operands.join(', ')}`.trim() });
}

/** Each is `{ form, text, offset, index }`. The last two say what its address adds to the base. */
export function integerLines(triesPerOperand) {
  const rng = new Rng(64);
  const tries = ({ operands }) =>
    1 + triesPerOperand * (operands.length + (operands.at(-1)?.name === 'address' ? 6 : 0));
  const lines = INTEGER_FORMS.flatMap((form) => range(tries(form)).map(() => lineFor(form, rng)));
  return [...new Map(lines.map((line) => [line.text, line])).values()];
}

/** The program of one line, or undefined if it is refused. */
export function programOfLine(text) {
  try {
    return assembleListing(`${text}\n1: nop\n.data\ntable: .zero 16`, AARCH64);
  } catch (error) {
    if (error instanceof BitloomError) return undefined;
    throw error;
  }
}
