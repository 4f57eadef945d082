import { expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { fromBits, ones } from '../../../../src/engine/bits/word.ts';
import { RISCV } from '../../../../src/engine/dialects/riscv/riscv.ts';
import { Machine } from '../../../../src/engine/machine/machine.ts';
import { feedsOf, isControl } from '../../../../src/engine/machine/provenance.ts';

const OPERANDS = {
  ...{
    rd: 'a0',
    rs1: 'a1',
    rs2: 'a2',
    rt: 't1',
    label: 'end',
    symbol: '64',
    ordering: 'rw, rw',
    'offset(rs1)': '8(a3)',
    '(rs1)': '(a3)',
  },
  ...{
    imm: 5,
    imm12: -3,
    imm20: 9,
    shamt: 3,
    shamt5: 3,
    simm5: -2,
    'simm5+1': 2,
    uimm5: 2,
    csr: 'vxrm',
    vtype: 'e8, m2',
  },
  ...{ vd: 'v8', vs3: 'v8', vs2: 'v16', vs1: 'v24', v0: 'v0', 'v0.t': 'v0.t' },
};

/** The assignments that one line makes, on seeded registers, with a vector length that leaves a tail. */
function executedBy(line, width = 64, type = 'e16, m2') {
  const rng = new Rng(line.length);
  const program = assembleListing(`vsetivli zero, 11, ${type}\n${line}\nend:`, RISCV, { width });
  const machine = new Machine(program, []);
  for (const name of ['a1', 'a2', ...[0, 8, 9, 16, 17, 18, 19, 24, 25].map((number) => `v${number}`)]) {
    const register = program.registers.named(name);
    machine.write(register, fromBits(rng.bits(register.width)));
  }
  machine.step();
  return machine.stepRecorded().executed;
}

/** Those that jump to a register or trap, and those whose addresses would be seeded too. */
const NEEDS_MORE = /^(?:jalr|jr|ecall|ebreak|unimp)$|^v[ls](?:s|[uo]x)(?:seg|e)|seg|\.vf[48]$/;

const STEPS = RISCV.forms
  .filter(({ name }) => !NEEDS_MORE.test(name))
  .flatMap(({ name, operands, widths = [64] }) => {
    const line = `${name} ${operands.map((operand) => OPERANDS[operand.name]).join(', ')}`;
    return executedBy(line, widths[0]).map((step) => [line, step]);
  });

test('no bit changes a result bit unless the flow says that it can', () => {
  const rng = new Rng(1);
  const wrong = STEPS.filter(([, step]) => {
    const { operation, sources, values, target, result } = step;
    const needed =
      fromBits(rng.bits(target.width)) & fromBits(rng.bits(target.width)) & fromBits(rng.bits(target.width));
    const feeds = feedsOf(step, needed);
    const isFree = (source) => sources[source].kind !== 'literal' && !isControl(step, source);
    const others = values.map((value, source) =>
      isFree(source) ? value ^ (fromBits(rng.bits(sources[source].width)) & ~feeds[source]) : value,
    );
    return ((operation.compute(...others) ^ result) & needed & ones(target.width)) !== 0n;
  });
  expect(wrong.map(([line]) => line)).toEqual([]);
});

test('each main result has a clause', () => {
  const spoken = ({ operation, sources, values }) =>
    operation.describe(
      ...sources.map(({ name = 'memory' }, index) => ({
        name,
        value: values[index],
        shown: String(values[index]),
      })),
    );
  const wrong = STEPS.filter(
    ([, step]) => /undefined|NaN|\[object/.test(spoken(step)) || (!step.isSideEffect && spoken(step) === ''),
  );
  expect(wrong.map(([line]) => line)).toEqual([]);
});

test.each([
  ['rev8 a0, a1', 1n, [1n << 56n]],
  ['srliw a0, a1, 3', 1n, [8n, 0n]],
  ['vslidedown.vi v8, v16, 2', 1n, [1n << 32n, 0n, 0n]],
  ['vwadd.vv v8, v16, v24', 1n << 32n, [0xffffn << 16n, 0xffffn << 16n]],
])('in %s, a result bit comes from just these bits', (line, needed, feeds) => {
  expect(feedsOf(executedBy(line)[0], needed)).toEqual(feeds);
});
