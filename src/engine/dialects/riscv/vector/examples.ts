import type { Form, FormExample } from '../../../assembler/listing/instructionSet.ts';
import { range } from '../../../bits/word.ts';
import {
  asArray,
  bitPattern,
  indexLanes,
  integerLanes,
  type Lanes,
  letterLanes,
  shiftCounts,
  structureLanes,
  typed,
} from '../../../semantics/exampleLanes.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { MASK_FORMS } from './masks.ts';
import { VECTOR_MEMORY } from './memory.ts';
import { PERMUTE_FORMS } from './permutes.ts';

/** Examples of a vector form: one for each size of element, and then one under a mask. Every vector fits in one register. */

const VLEN = 128;
const SIZES = [8, 16, 32, 64];
/** Each can start a group of eight registers. */
const REGISTERS: Record<string, string> = {
  vd: 'v8',
  vs3: 'v8',
  vs2: 'v16',
  vs1: 'v24',
  rd: 'a0',
  rs1: 'a1',
  rs2: 'a2',
};
const MASKS: Record<string, string> = {
  v0: '0b1011001011101101',
  vs2: '0b0110100111010100',
  vs1: '0b1100101001110110',
};

const IS_WIDENING = /^vw/;
const IS_NARROWING = /^vn(?:sr|clip|cvt)/;
const IS_SHIFT = /^v(?:sll|s?sr[la]|nsr|nclip)/;
const READS_TARGET = /^v(?:w?macc|madd|nmsac|nmsub|slideup|compress|mv\.s)/;

interface Setting {
  sew: number;
  isMasked?: boolean;
  /** A rounding mode, where it is not the default. */
  vxrm?: number;
}

/** Where some elements are twice as wide as the others, the narrow ones fill half a register. */
function isHalfFull({ name }: Form, sew: number): boolean {
  if (name.startsWith('vrgatherei16')) return sew === 8;
  return (IS_WIDENING.test(name) && !name.includes('red')) || IS_NARROWING.test(name);
}

const factorOf = ({ name }: Form) => Number(/\.vf(\d)/.exec(name)?.[1] ?? 1);

function sizesOf(form: Form): number[] {
  const { name } = form;
  if (VECTOR_MEMORY.includes(form)) return [Number(/ei?(\d+)(?:ff)?\.v$/.exec(name)?.[1] ?? 8)];
  if (/^vmv\dr/.test(name)) return [32];
  const max = IS_WIDENING.test(name) || IS_NARROWING.test(name) ? 32 : 64;
  return SIZES.filter((sew) => sew >= 8 * factorOf(form) && sew <= max);
}

function numberedFrom(first: number, count: number, valueFor: (turn: number) => string): string[] {
  return range(count).map((turn) => `v${first + turn} = ${valueFor(turn)}`);
}

/** Strides and offsets pass over every second structure. */
function accessInputs({ name, operands }: Form, lanes: Lanes): string[] {
  const { bits, count } = lanes;
  if (/^v[ls]m\./.test(name))
    return name[1] === 'l' ? ['a1 = u8[]: 0xED 0xB2'] : [`v8 = ${MASKS.v0}`, 'a1 = u8[2]:'];
  const fields = Number(/seg(\d)/.exec(name)?.[1] ?? 1);
  const wholes = Number(/^v[ls](\d)r/.exec(name)?.[1] ?? 1);
  const [isStrided, isIndexed] = ['rs2', 'vs2'].map((role) =>
    operands.some((operand) => operand.name === role),
  );
  const stride = (2 * fields * bits) / 8;
  const structures = count * wholes * (isStrided || isIndexed ? 2 : 1);
  const offsets = range(count).map((lane) => ((7 * lane + 3) % count) * stride);
  const addressing = [
    ...(isStrided ? [`a2 = ${stride}`] : []),
    ...(isIndexed ? [`v16 = ${typed(`u${bits}`, offsets)}`] : []),
  ];
  if (name[1] === 'l')
    return [`a1 = ${asArray(structureLanes({ bits, count: structures }, fields))}`, ...addressing];
  return [
    ...numberedFrom(8, fields * wholes, (turn) => letterLanes(lanes, turn)),
    `a1 = u${bits}[${structures * fields}]:`,
    ...addressing,
  ];
}

function movedValue({ name }: Form, role: string, lanes: Lanes): string {
  if (role === 'rs1') return /^v(?:slide(?:up|down)|rgather)/.test(name) ? '1' : `u${lanes.bits}: z`;
  if (role === 'vs1' && name.startsWith('vcompress')) return MASKS.vs1;
  if (role === 'vs1' && name.startsWith('vrgather'))
    return indexLanes({ ...lanes, bits: name.includes('ei16') ? 16 : lanes.bits }, lanes.count);
  return letterLanes(lanes, Number(role !== 'vs2'));
}

function computedValue(form: Form, role: string, { bits, count }: Lanes): string {
  const { name, summary } = form;
  const turn = ['vs2', 'vs1', 'vd'].indexOf(role === 'rs1' ? 'vs1' : role);
  if (IS_SHIFT.test(name) && turn === 1) return role === 'rs1' ? '3' : shiftCounts({ bits, count }, false);
  if (/^v(?:and|x?or|not)/.test(name)) return bitPattern(role === 'rs1' ? 64 : VLEN, turn);
  const isWide = {
    vs2: /\.w[vxi]?$/.test(name),
    vs1: name.startsWith('vwred'),
    vd: IS_WIDENING.test(name),
  }[role];
  const lanes = {
    bits: isWide ? 2 * bits : bits / factorOf(form),
    count: role === 'rs1' || (role === 'vs1' && name.endsWith('.vs')) ? 1 : count,
  };
  return integerLanes(lanes, /\bsigned/.test(summary) ? 'signed' : 'unsigned', turn);
}

function inputsOf(form: Form, lanes: Lanes, keepsSome: boolean): string[] {
  const { name, operands } = form;
  if (VECTOR_MEMORY.includes(form)) return accessInputs(form, lanes);
  if (/^vmv\dr/.test(name)) return numberedFrom(16, Number(name[3]), (turn) => letterLanes(lanes, turn));
  const roles = operands.map((operand) => operand.name).filter((role) => /^(?:vs\d|rs1|vd)$/.test(role));
  if (MASK_FORMS.includes(form))
    return roles
      .filter((role) => role !== 'vd' || /^vm(?:clr|set)/.test(name))
      .map((role) => `${REGISTERS[role]} = ${MASKS[role] ?? MASKS.v0}`);
  const isMove = PERMUTE_FORMS.includes(form);
  return roles
    .filter((role) => role !== 'vd' || READS_TARGET.test(name) || (isMove && keepsSome))
    .map((role) => `${REGISTERS[role]} = ${(isMove ? movedValue : computedValue)(form, role, lanes)}`);
}

/** Narrowing by nothing is the plain job of packing. */
function numberFor({ name }: Form, wanted?: LaneParameters): number {
  if (!wanted || !IS_SHIFT.test(name))
    return name.startsWith('vslide') || name.startsWith('vrgather') ? 1 : 3;
  return IS_NARROWING.test(name) ? 0 : wanted.amount;
}

function exampleOf(
  form: Form,
  { sew, isMasked = false, vxrm }: Setting,
  wanted?: LaneParameters,
): FormExample {
  const isHalf = isHalfFull(form, sew);
  const count = VLEN / sew / (isHalf ? 2 : 1);
  const texts = form.operands
    .filter(({ isOptional }) => isMasked || !isOptional)
    .map(({ name }) => {
      if (name.includes('imm5')) return String(numberFor(form, wanted));
      return name === '(rs1)' ? '(a1)' : (REGISTERS[name] ?? name);
    });
  const policy = isMasked || READS_TARGET.test(form.name) ? 'tu, mu' : 'ta, ma';
  const lines = [
    ...(vxrm ? [`csrwi vxrm, ${vxrm}`] : []),
    `vsetivli zero, ${count}, e${sew}, ${isHalf ? 'mf2' : 'm1'}, ${policy}`,
    `${form.name} ${texts.join(', ')}`,
  ];
  const inputs = inputsOf(form, { bits: sew, count }, isMasked);
  if (texts.some((text) => text.startsWith('v0'))) inputs.push(`v0 = ${MASKS.v0}`);
  return { source: `${lines.join('\n')}\n`, inputs: inputs.join('\n') };
}

export function vectorExamples(form: Form, wanted?: LaneParameters): FormExample[] {
  const sizes = sizesOf(form);
  const roundings = form.name.startsWith('vaadd') ? [0, 2, 3] : [0];
  const settings: Setting[] = roundings.flatMap((vxrm) => sizes.map((sew) => ({ sew, vxrm })));
  if (form.operands.some(({ isOptional }) => isOptional)) settings.push({ sew: sizes[0], isMasked: true });
  return settings.map((setting) => exampleOf(form, setting, wanted));
}
