import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assembleListing, entryAt } from '../../../src/engine/assembler/listing/assembleListing.ts';
import { isaById } from '../../../src/engine/dialects/instructionSets.ts';
import { Machine } from '../../../src/engine/machine/machine.ts';
import { lacks } from '../tools.js';

/**
 * Runs the same listing under qemu, or on the processor if it is of that kind, and on our machine. Each function is `uintptr_t f(uintptr_t a, uintptr_t b, uint8_t *buffer)`,
 * and its result and buffer are compared.
 */

export const BUFFER_BYTES = 1024;
const HEADER_BYTES = 64;
const OUR_BUFFER = 0x1040;
const MAX_STEPS = 2_000_000;
const RISCV_EXTENSIONS = '_zba_zbb_zbs_zbkb_zbkx';

function riscv(width, vlen = 128) {
  return {
    isa: 'riscv',
    width,
    vlen,
    registers: ['a0', 'a1', 'a2'],
    gcc: 'riscv64-linux-gnu-gcc',
    clang: `--target=riscv${width}-linux-gnu`,
    flags: [`-march=rv${width}gcv${RISCV_EXTENSIONS}`, `-mabi=${width === 64 ? 'lp64d' : 'ilp32d'}`],
    // The driver does not set the global pointer, so the linker must not use it.
    linking: ['-Wl,--no-relax'],
    qemu: [`qemu-riscv${width}`, '-cpu', `rv${width},v=true,vlen=${vlen},vext_spec=v1.0,zbkb=true,zbkx=true`],
  };
}

const PROCESSOR = existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8').split(/\s+/) : [];
const IS_NATIVE = process.arch === 'x64' && ['avx2', 'fma', 'bmi2'].every((name) => PROCESSOR.includes(name));

export const TARGETS = {
  x86: {
    isa: 'x86-64',
    width: 64,
    registers: ['rdi', 'rsi', 'rdx'],
    result: 'rax',
    gcc: 'x86_64-linux-gnu-gcc',
    clang: '--target=x86_64-linux-gnu',
    flags: [],
    linking: ['-Wl,-z,noexecstack'],
    qemu: IS_NATIVE ? ['env'] : ['qemu-x86_64', '-cpu', 'max'],
  },
  rv64: riscv(64),
  rv32: riscv(32),
  rv64Wide: riscv(64, 256),
  aarch64: {
    isa: 'aarch64',
    width: 64,
    registers: ['x0', 'x1', 'x2'],
    gcc: 'aarch64-linux-gnu-gcc',
    clang: '--target=aarch64-linux-gnu',
    flags: ['-march=armv8.2-a+dotprod'],
    linking: [],
    qemu: ['qemu-aarch64'],
  },
};

export const lacksToolsFor = ({ gcc, qemu }) => lacks(gcc) || lacks(qemu[0]);

const execute = ([command, ...args], input) =>
  execFileSync(command, args, { input, maxBuffer: 2 ** 30, stdio: 'pipe' });

/** The listing that gcc or clang prints for some C. */
export function compiled(target, compiler, source, flags) {
  const command = compiler === 'gcc' ? [target.gcc] : ['clang-19', target.clang, '-fno-addrsig'];
  return execute(
    [...command, ...target.flags, '-ffreestanding', ...flags, '-S', '-x', 'c', '-', '-o', '-'],
    source,
  ).toString();
}

/** Makes an object file of the listing and a table of its functions, and returns its path. */
function assembled(target, listing, names, assembler, folder) {
  const [source, object] = ['listing.s', 'listing.o'].map((name) => join(folder, name));
  const isNasm = assembler === 'nasm';
  const table = isNasm
    ? ['section .data', 'align 8', 'global driver_table']
    : ['.data', '.balign 8', '.globl driver_table'];
  const pointers = names.map((name) => `${isNasm ? 'dq' : `.${target.width / 8}byte`} ${name}`);
  writeFileSync(source, [listing, ...table, 'driver_table:', ...pointers, ''].join('\n'));
  const compiler = assembler === 'clang' ? ['clang-19', target.clang] : [target.gcc];
  execute([...(isNasm ? ['nasm', '-felf64'] : [...compiler, ...target.flags, '-c']), source, '-o', object]);
  return object;
}

/** `calls` are `{ name, a, b, buffer }`. With `assembler: 'clang'`, clang assembles the listing, as it must for its own. */
export function onQemu(target, listing, calls, assembler) {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  try {
    const names = [...new Set(calls.map(({ name }) => name))];
    const [object, program] = [assembled(target, listing, names, assembler, folder), join(folder, 'program')];
    const driver = [
      '-O1',
      '-ffreestanding',
      `-DBUFFER_BYTES=${BUFFER_BYTES}`,
      'test/support/outside/driver.c',
    ];
    execute([
      target.gcc,
      ...target.flags,
      ...target.linking,
      '-nostdlib',
      '-static',
      ...driver,
      object,
      '-o',
      program,
    ]);

    const size = HEADER_BYTES + BUFFER_BYTES;
    const records = Buffer.alloc(size * calls.length);
    const indexOf = new Map(names.map((name, index) => [name, BigInt(index)]));
    calls.forEach(({ name, a, b, buffer }, index) => {
      for (const [field, value] of [indexOf.get(name), a, b].entries())
        records.writeBigUInt64LE(BigInt.asUintN(64, value), index * size + 8 * field);
      records.set(buffer, index * size + HEADER_BYTES);
    });
    const answers = execute([...target.qemu, program], records);
    return calls.map((_, index) => ({
      result: answers.readBigUInt64LE(index * size + 24),
      buffer: answers.subarray(index * size + HEADER_BYTES, (index + 1) * size),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One machine serves every call, since making one takes time for each instruction of the listing. */
function onOurMachine({ width, registers, result = registers[0] }, machine, start, { name, a, b, buffer }) {
  const { program } = machine;
  machine.restore({ ...start, next: entryAt(program.labels, name) });
  for (const [index, value] of [a, b, BigInt(OUR_BUFFER)].entries())
    machine.write(program.registers.named(registers[index]), BigInt.asUintN(width, value));
  machine.memory.writeBytes(OUR_BUFFER, buffer);
  while (!machine.isHalted) {
    if (machine.steps === MAX_STEPS) throw machine.stepLimitError(MAX_STEPS);
    machine.step();
  }
  return {
    result: machine.readNamed(result),
    buffer: Buffer.from(machine.memory.readBytes(OUR_BUFFER, BUFFER_BYTES)),
  };
}

function differenceOf(ours, theirs) {
  if (ours.result !== theirs.result)
    return `returns 0x${ours.result.toString(16)}, not 0x${theirs.result.toString(16)}`;
  const first = ours.buffer.findIndex((byte, index) => byte !== theirs.buffer[index]);
  const from = first - (first % 16);
  const [made, wanted] = [ours, theirs].map(({ buffer }) => buffer.toString('hex', from, from + 16));
  return first < 0 ? undefined : `leaves ${made} at byte ${from}, not ${wanted}`;
}

/** What objdump prints for a listing, once it is assembled. */
export function disassembled(target, listing, flags = [], objdump = target.gcc.replace('gcc', 'objdump')) {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  try {
    return execute([objdump, '-d', ...flags, assembled(target, listing, [], 'gcc', folder)]).toString();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * A line for the first call of each function on which the two differ. A call's `about` names it there.
 * Our machine is given `ours`, if that is another form of the listing.
 */
export function differences(target, listing, calls, assembler = 'gcc', ours = listing) {
  const expected = onQemu(target, listing, calls, assembler);
  const program = assembleListing(ours, isaById(target.isa), {
    width: target.width,
    parameters: { vlen: target.vlen },
  });
  const machine = new Machine(program, []);
  const start = machine.snapshot();
  const found = new Map();
  for (const [index, call] of calls.entries()) {
    if (found.has(call.name)) continue;
    const describe = (what) =>
      found.set(
        call.name,
        `${call.about ?? call.name} (a = 0x${call.a.toString(16)}, b = 0x${call.b.toString(16)}) ${what}`,
      );
    try {
      const difference = differenceOf(onOurMachine(target, machine, start, call), expected[index]);
      if (difference) describe(difference);
    } catch (error) {
      describe(`fails on line ${error.line}: ${error.message}`);
    }
  }
  return [...found.values()];
}

const EDGES = [0n, 1n, 2n, 7n, 8n, 31n, 32n, 63n, 64n].flatMap((value) => [value, -value]);
for (const bits of [7n, 8n, 15n, 16n, 31n, 32n, 63n])
  EDGES.push(1n << bits, (1n << bits) - 1n, -(1n << bits));

/** Half of these words lie on an edge of some lane size. */
export function edgeWord(rng) {
  if (rng.between(0, 1) === 0) return BigInt.asUintN(64, EDGES[rng.between(0, EDGES.length - 1)]);
  return (BigInt(rng.between(0, 2 ** 32 - 1)) << 32n) | BigInt(rng.between(0, 2 ** 32 - 1));
}

/** Seeded bytes, with runs of 00, 7F, 80 and FF that make the edge values of lanes of every size. */
export function edgeBuffer(rng) {
  const buffer = Buffer.alloc(BUFFER_BYTES);
  for (let at = 0; at < BUFFER_BYTES; at += 8) {
    const size = 2 ** rng.between(0, 3);
    for (let lane = at; lane < at + 8; lane += size) {
      const [low, top] =
        [
          [0, 0],
          [0xff, 0xff],
          [0xff, 0x7f],
          [0, 0x80],
        ][rng.between(0, 7)] ?? [];
      for (let byte = 0; byte < size; byte++)
        buffer[lane + byte] = (byte === size - 1 ? top : low) ?? rng.between(0, 255);
    }
  }
  return buffer;
}
