import { expect, test } from 'vitest';
import { formText } from '../../../src/engine/assembler/listing/instructionSet.ts';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { RISCV } from '../../../src/engine/dialects/riscv/riscv.ts';
import { differences, edgeBuffer, edgeWord, lacksToolsFor, TARGETS } from '../../support/outside/compare.ts';
import { count } from '../../support/reference.ts';

/** Every form, against qemu. The cases are made from the table, so a new form is tested, or fails for want of operands. */

const isVector = ({ name }) => name.startsWith('v');
const formsOf = ({ width }) => RISCV.forms.filter(({ widths }) => !widths || widths.includes(width));

/** These need a program around them, or are newer than the assembler. They have tests of their own. */
const ELSEWHERE = /^(?:j|jal|jalr|jr|jump|call|tail|ret|ecall|ebreak|unimp|auipc|l[lg]?a|pause|csr\w+)$/;

function scalarOperand(name, rng, width) {
  const among = (min, max) => rng.pick([min, max, 0, 1, rng.between(min, max), rng.between(min, max)]);
  const texts = {
    rd: () => rng.pick(['a0', 'a0', 'x10', 'zero']),
    rs1: () => rng.pick(['a0', 'a0', 'a0', 'x0']),
    rs2: () => 'a1',
    imm12: () => among(-2048, 2047),
    imm20: () => among(0, 0xfffff),
    imm: () => BigInt.asIntN(width, edgeWord(rng)),
    shamt: () => among(0, width - 1),
    shamt5: () => among(0, 31),
    'offset(rs1)': () => `${rng.between(0, 1000)}(a2)`,
    label: () => '1f',
    ordering: () => 'rw, rw',
  };
  return texts[name]();
}

test.for([TARGETS.rv64, TARGETS.rv32])('each form on registers of $width bits', (target, { skip }) => {
  skip(lacksToolsFor(target));
  const rng = new Rng(target.width);
  const forms = formsOf(target).filter(
    (form) => !isVector(form) && !ELSEWHERE.test(form.name) && !formText(form).includes('symbol'),
  );
  const lines = forms.flatMap((form) =>
    count(6).map(
      () =>
        `${form.name} ${form.operands.map(({ name }) => scalarOperand(name, rng, target.width)).join(', ')}`,
    ),
  );
  const listing = lines
    .map((line, index) => `f${index}: ${line}\n${line.includes('1f') ? 'not a0, a0\n1: ' : ''}ret`)
    .join('\n');
  const buffer = edgeBuffer(rng);
  const calls = lines.flatMap((about, index) =>
    count(12).map(() => ({ name: `f${index}`, about, a: edgeWord(rng), b: edgeWord(rng), buffer })),
  );
  expect(differences(target, listing, calls)).toEqual([]);
});

const MULTIPLIERS = [1, 2, 4, 8, undefined, 1 / 8, 1 / 4, 1 / 2];
const TYPES = [8, 16, 32, 64]
  .flatMap((sew, size) => MULTIPLIERS.map((lmul, code) => ({ sew, lmul, vtype: 8 * size + code })))
  .filter(({ sew, lmul }) => sew <= 64 * Math.min(1, lmul));

/** The rules of the specification, from the instruction's name alone. */
function isLegal(name, { sew, lmul }) {
  const [, fields = 1, isIndexed, bits] =
    /^v[ls](?:s|[uo]x)?(?:seg(\d))?e(i)?(\d+)/.exec(name) ?? /^vrgather()?e(i)(16)/.exec(name) ?? [];
  if (bits) {
    const emul = (lmul * bits) / sew;
    return emul <= 8 && emul >= 1 / 8 && (fields || 1) * Math.max(1, isIndexed ? lmul : emul) <= 8;
  }
  if (name.startsWith('vwred')) return sew < 64;
  if (/^vw|^vn(?:sr|clip|cvt)/.test(name)) return sew < 64 && lmul < 8;
  return sew >= 8 * (/\.vf(\d)/.exec(name)?.[1] ?? 1);
}

function vectorOperand(name, rng, isMasked) {
  const texts = {
    ...{ vd: 'v8', vs3: 'v8', vs2: 'v16', vs1: 'v24', v0: 'v0', 'v0.t': isMasked ? 'v0.t' : [] },
    ...{ rd: 'a0', rs1: 'a1', rs2: 'a1', '(rs1)': '(a3)' },
    simm5: rng.pick([-16, -1, 0, 1, 15, rng.between(-16, 15)]),
    'simm5+1': rng.pick([-15, -1, 1, 16]),
    uimm5: rng.pick([0, 1, 3, 31, rng.between(0, 31)]),
    vtype: `e${rng.pick([8, 16, 32, 64])}, ${rng.pick(['m1', 'm4', 'm8', 'mf2', 'mf8'])}, ${rng.pick(['ta, ma', 'tu, mu'])}`,
  };
  expect(texts).toHaveProperty([name]);
  return texts[name];
}

const onAllRegisters = (instruction) =>
  [0, 1, 2, 3].map((group) => `addi t0, a2, ${128 * group}; ${instruction} v${8 * group}, (t0)`).join('\n');

/** The first half of the buffer holds the registers, and the second is memory. `a` holds the length, the type and the rounding. */
function vectorFunction(name, line) {
  const indexBits = /ei(\d+)/.exec(line)?.[1];
  const isGather = line.startsWith('vrgather') && line.includes('v24');
  const shorten = `li t1, 127; vsetvli t0, zero, e${indexBits ?? 8}, m8, ta, ma; ${isGather ? 'vand.vx v24, v24' : 'vand.vx v16, v16'}, t1`;
  return `${name}:
    ${onAllRegisters('vl8re8.v')}
    ${indexBits || isGather ? shorten : ''}
    srli t0, a0, 24; csrw vxrm, t0
    srli t1, a0, 16; zext.b t1, t1; zext.h t0, a0; vsetvl a0, t0, t1
    addi a3, a2, 768
    ${line}
    csrr t0, vl; slli t0, t0, 8; xor a0, a0, t0
    vsetivli zero, 1, e8, m1, ta, ma
    ${onAllRegisters('vs8r.v')}
    ret`;
}

function secondArgument(name, vlmax, rng, width) {
  if (name === 'vsetvl') return BigInt(rng.between(0, 255));
  // qemu 7.2 fills a 64-bit element from a 32-bit register with zeros here, where the specification extends the sign.
  if (name.startsWith('vslide1') && width === 32) return BigInt(rng.between(0, 2 ** 31 - 1));
  if (/^v[ls]s(?:seg|e)/.test(name))
    return BigInt(rng.between(-Math.floor(256 / vlmax), Math.floor(190 / vlmax)));
  return rng.between(0, 1) ? BigInt(rng.between(0, vlmax + 1)) : BigInt.asIntN(width, edgeWord(rng));
}

test.for([TARGETS.rv64, TARGETS.rv32])(
  'each vector form, beside registers of $width bits',
  (target, { skip }) => {
    skip(lacksToolsFor(target));
    const rng = new Rng(target.width);
    // Only the forms that name a general register differ between the widths.
    const forms = formsOf(target).filter(
      (form) => isVector(form) && (target.width === 64 || /\b(?:rd|rs1|rs2)(?:,|$)/.test(formText(form))),
    );
    const cases = forms.flatMap((form) =>
      [false, true].map((isMasked) => ({
        form,
        line: `${form.name} ${form.operands.flatMap(({ name }) => vectorOperand(name, rng, isMasked)).join(', ')}`,
      })),
    );
    const buffers = count(32).map(() => edgeBuffer(rng));
    const calls = cases.flatMap(({ form: { name }, line }, index) =>
      count(/seg/.test(name) ? 3 : 12).map(() => {
        const { sew, lmul, vtype } = rng.pick(TYPES.filter((type) => isLegal(name, type)));
        const vlmax = (128 * lmul) / sew;
        const length = rng.pick([vlmax, vlmax, vlmax + 3, 1, rng.between(0, vlmax), rng.between(1, vlmax)]);
        const a = BigInt(length + (vtype << 16) + (rng.between(0, 3) << 24));
        return {
          name: `f${index}`,
          about: `${line} at e${sew}, m${lmul}`,
          a,
          b: secondArgument(name, vlmax, rng, target.width),
          buffer: rng.pick(buffers),
        };
      }),
    );
    const listing = cases.map(({ line }, index) => vectorFunction(`f${index}`, line)).join('\n');
    expect(differences(target, listing, calls)).toEqual([]);
  },
);
