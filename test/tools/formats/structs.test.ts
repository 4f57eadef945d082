import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { parseFormat } from '../../../src/engine/index.ts';
import { count } from '../../support/reference.ts';
import { lacks } from '../../support/tools.js';

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const inFolder = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 });

const C_TYPES = Object.entries({
  char: 8,
  uint8_t: 8,
  _Bool: 1,
  short: 16,
  uint16_t: 16,
  int: 32,
  unsigned: 32,
  long: 64,
  uint64_t: 64,
  'enum small': 8,
  'enum wide': 32,
  loose_t: 32,
});
const C_PRELUDE = `enum __attribute__((packed)) small { S0, S1 }; enum wide { W0 = -1, W1 };
typedef int loose_t __attribute__((aligned(2)));\n`;
const sometimes = (rng, odds, text) => (rng.between(1, odds) === 1 ? text : '');

function attributes(rng, odds) {
  const aligned = `__attribute__((aligned(${rng.pick([1, 2, 4, 8])})))`;
  return `${sometimes(rng, odds, '__attribute__((packed))')} ${sometimes(rng, 2 * odds, aligned)}`;
}

function cMember(rng, name, depth) {
  const [type, bits] = rng.pick(C_TYPES);
  const kind = rng.between(0, 13);
  if (kind === 0 && depth === 0) return `${cStruct(rng, rng.pick(['struct', 'union']), 3, 1)} ${name};`;
  if (kind === 1) return `${type} : 0;`;
  if (kind === 2) return `${type} : ${rng.between(1, bits)};`;
  const suffix = kind < 6 ? sometimes(rng, 4, '[2]') : `: ${rng.between(1, bits)}`;
  return `${type} ${name}${suffix} ${attributes(rng, 10)};`;
}

function cStruct(rng, keyword, most, depth) {
  const members = count(rng.between(0, most)).map((index) => cMember(rng, `m${index}`, depth));
  members.splice(rng.between(0, members.length), 0, 'unsigned char own : 3;');
  const rules = sometimes(rng, 12, `__attribute__((${rng.pick(['ms', 'gcc'])}_struct))`);
  return `${keyword} ${rules} { ${members.join(' ')} } ${attributes(rng, 5)}`;
}

/** Sets each field to all ones, and prints the lowest bit that is then set, how many are, and the sign. */
const PROBE = `#include <stdint.h>
#include <string.h>
int printf(const char *, ...);
static void show(const unsigned char *bytes, int size, int isNegative) {
  int first = -1, ones = 0;
  for (int bit = 0; bit < 8 * size; bit++)
    if (bytes[bit / 8] >> bit % 8 & 1) { if (!ones++) first = bit; }
  printf(" %d:%d:%d", first, ones, isNegative);
}
#define PROBE(field) memset(&s, 0, sizeof s); s.field = -1; show((void *)&s, sizeof s, s.field < 0);
`;

test.skipIf(lacks('gcc') || process.arch !== 'x64').each([
  ['sysv', '-mno-ms-bitfields'],
  ['msvc', '-mms-bitfields'],
])('800 random structs lie as gcc lays them, by the %s rules', { timeout: 120_000 }, (abi, flag) => {
  const rng = new Rng(20);
  const cases = count(800).map((index) => {
    const struct = `typedef ${cStruct(rng, 'struct', 6, 0)} s${index};`;
    const text =
      sometimes(rng, 3, `#pragma pack(push, ${rng.pick([1, 2, 4, 8])})\n${struct}\n#pragma pack(pop)`) ||
      struct;
    return { text, format: parseFormat(C_PRELUDE + text, { abi }) };
  });
  const probes = cases.map(
    ({ text, format }, index) =>
      `${text}\nvoid p${index}(void) { s${index} s; printf("\\n%d", 8 * (int)sizeof s); ${format.fields.map(({ name }) => `PROBE(${name})`).join(' ')} }`,
  );
  const calls = cases.map((_, index) => `p${index}();`).join(' ');
  writeFileSync(join(folder, 'probe.c'), `${PROBE}${C_PRELUDE}${probes.join('\n')}\nint main() { ${calls} }`);
  inFolder('gcc', '-w', '-Wno-packed-bitfield-compat', flag, 'probe.c', '-o', 'probe');
  const printed = inFolder('./probe').trim().split('\n');
  const wrong = cases.flatMap(({ text, format: { bits, fields } }, index) => {
    const ours = [
      bits,
      ...fields.map((field) => `${field.offset}:${field.bits}:${Number(field.isSigned)}`),
    ].join(' ');
    // A whole _Bool has 8 bits, of which only one can be set.
    const isSame = new RegExp(`^${ours.replace(/:8:0/g, text.includes('_Bool') ? ':[18]:0' : '$&')}$`).test(
      printed[index],
    );
    return isSame ? [] : [{ text, ours, gcc: printed[index] }];
  });
  expect(wrong.slice(0, 4)).toEqual([]);
});

test.skipIf(lacks('iverilog'))('100 random packed structs lie as Icarus Verilog lays them', () => {
  const rng = new Rng(20);
  const prelude = `localparam W = 5; localparam D = $clog2(W * 8) - 1;
    typedef enum logic [2:0] { A, B = 3'd5 } mode_t;
    typedef struct packed { logic [W-1:0] low; bit on; } inner_t;\n`;
  const typeOf = () =>
    rng.pick([
      ...[
        'logic',
        'bit',
        'byte',
        'shortint',
        'int unsigned',
        'longint',
        'inner_t',
        'logic [2:0][3:0]',
        'logic [2**2:D-4]',
      ],
      `${rng.pick(['logic', 'bit', 'reg'])} ${sometimes(rng, 3, 'signed')} [${rng.between(0, 12)}:0]`,
    ]);
  const cases = count(100).map((index) => {
    const members = count(rng.between(1, 7)).map((member) => `${typeOf()} m${member};`);
    const text = `typedef struct packed { ${members.join(' ')} } s${index}_t;`;
    return { text, format: parseFormat(prelude + text) };
  });
  const probes = cases.map(({ text, format }, index) => {
    const steps = format.fields.map(
      ({ name }) => `s${index} = 0; s${index}.${name} = -1; $display("%b", s${index});`,
    );
    return { declared: `${text} s${index}_t s${index};`, steps: steps.join('\n') };
  });
  const source = `module top; ${prelude}${probes.map(({ declared }) => declared).join('\n')}
    initial begin ${probes.map(({ steps }) => steps).join('\n')} end endmodule`;
  writeFileSync(join(folder, 'probe.sv'), source);
  inFolder('iverilog', '-g2012', '-o', 'probe.vvp', 'probe.sv');
  const ours = cases.flatMap(({ format }) =>
    format.fields.map(({ offset, bits }) =>
      ('1'.repeat(bits) + '0'.repeat(offset)).padStart(format.bits, '0'),
    ),
  );
  expect(ours).toEqual(inFolder('vvp', 'probe.vvp').trim().split('\n'));
});
