import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { count } from './reference.ts';

/**
 * Each builder puts exported functions in one program with a driver, builds it with warnings as errors, and runs it.
 * A unit is `{ name, code, word, inputBits, outputBits, inputs }`. The result is each unit's outputs, in order.
 */

const wordsIn = (bits, { word }) => Math.ceil(bits / word);
const isScalar = (unit) => unit.inputBits <= unit.word && unit.outputBits <= unit.word;
const shape = (unit) => [wordsIn(unit.inputBits, unit), wordsIn(unit.outputBits, unit)];

/** Words in hex, the least significant first, a line for each input. */
function inputText(units) {
  const line = (unit, value) =>
    count(shape(unit)[0]).map((index) =>
      BigInt.asUintN(unit.word, value >> BigInt(index * unit.word)).toString(16),
    );
  return `${units.flatMap((unit) => unit.inputs.map((value) => line(unit, value).join(' '))).join('\n')}\n`;
}

function runDriver(units, command, ...args) {
  const lines = execFileSync(command, args, { input: inputText(units), encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n');
  let next = 0;
  const joined = (line, word) =>
    line
      .trim()
      .split(' ')
      .reduceRight((sum, part) => (sum << BigInt(word)) | BigInt(`0x${part}`), 0n);
  return units.map((unit) => unit.inputs.map(() => joined(lines[next++], unit.word)));
}

export function build(folder, file, source, command, ...args) {
  writeFileSync(join(folder, file), source);
  const { status, stdout, stderr } = spawnSync(command, [...args, file], { cwd: folder, encoding: 'utf8' });
  if (status !== 0 || stdout + stderr !== '')
    throw new Error(`${command}: ${stdout}${stderr}`.slice(0, 3000));
}

const program = (units, driver) => [...units.map((unit) => unit.code), driver].join('\n');

function c(units, folder) {
  const loops = units.map((unit) => {
    const [inputs, outputs] = shape(unit);
    return `for (int n = 0; n < ${unit.inputs.length}; n++) {
      uint${unit.word}_t in[${inputs}], out[${outputs}]; unsigned long long word;
      for (int i = 0; i < ${inputs}; i++) { if (scanf("%llx", &word) != 1) return 1; in[i] = (uint${unit.word}_t)word; }
      ${isScalar(unit) ? `out[0] = ${unit.name}(in[0])` : `${unit.name}(in, out)`};
      for (int i = 0; i < ${outputs}; i++) printf("%llx ", (unsigned long long)out[i]);
      puts("");
    }`;
  });
  const flags =
    '-std=c99 -O1 -Wall -Wextra -Wpedantic -Wconversion -Werror -fsanitize=undefined -fno-sanitize-recover=all -o main-c';
  const driver = `#include <stdio.h>\nint main(void) {\n${loops.join('\n')}\nreturn 0;\n}\n`;
  build(
    folder,
    'main.c',
    program(units, driver),
    'gcc',
    ...flags.split(' '),
    ...(HAS_BMI2 ? ['-mbmi2'] : []),
  );
  return runDriver(units, join(folder, 'main-c'));
}

function rust(units, folder) {
  const loops = units.map((unit) => {
    const call = `${unit.name}(${isScalar(unit) ? 'x[0]' : 'x'})`;
    const result = unit.code.includes('unsafe') ? `unsafe { ${call} }` : call;
    return `for _ in 0..${unit.inputs.length} {
      let mut x = [0u${unit.word}; ${shape(unit)[0]}];
      for slot in x.iter_mut() { *slot = u${unit.word}::from_str_radix(words.next().unwrap(), 16).unwrap(); }
      for word in ${isScalar(unit) ? `[${result}]` : result} { out += &format!("{:x} ", word); }
      out += "\\n";
    }`;
  });
  const driver = `fn main() {
    let (mut text, mut out) = (String::new(), String::new());
    std::io::Read::read_to_string(&mut std::io::stdin(), &mut text).unwrap();
    let mut words = text.split_whitespace();
    ${loops.join('\n')}
    print!("{}", out);
  }`;
  build(
    folder,
    'main.rs',
    program(units, driver),
    'rustc',
    '--edition',
    '2021',
    '-D',
    'warnings',
    '-o',
    'main-rust',
  );
  return runDriver(units, join(folder, 'main-rust'));
}

function typescript(units, folder) {
  const flags = '--strict --noUnusedLocals --noUnusedParameters --target es2020 --module es2020';
  build(folder, 'units.mts', program(units, ''), resolve('node_modules/.bin/tsc'), ...flags.split(' '));
  const loops = units.map((unit) => {
    const read = `lines[next++].split(' ').map((word) => ${unit.word === 64 ? 'BigInt' : 'Number'}('0x' + word))`;
    const call = isScalar(unit) ? `[units.${unit.name}(${read}[0])]` : `units.${unit.name}(${read})`;
    return `for (let n = 0; n < ${unit.inputs.length}; n++) out.push(${call}.map((word) => word.toString(16)).join(' '));`;
  });
  const driver = `import * as units from './units.mjs';\nimport { readFileSync } from 'node:fs';
    const [lines, out] = [readFileSync(0, 'utf8').split('\\n'), []];\nlet next = 0;\n${loops.join('\n')}\nconsole.log(out.join('\\n'));`;
  writeFileSync(join(folder, 'main.mjs'), driver);
  return runDriver(units, process.execPath, join(folder, 'main.mjs'));
}

function python(units, folder) {
  const loops = units.map((unit) => {
    const call = isScalar(unit) ? `[${unit.name}(x[0])]` : `${unit.name}(x)`;
    return `for _ in range(${unit.inputs.length}):\n    x = [int(word, 16) for word in input().split()]\n    print(*(format(word, "x") for word in ${call}))`;
  });
  writeFileSync(join(folder, 'main.py'), program(units, loops.join('\n')));
  return runDriver(units, 'python3', '-W', 'error', join(folder, 'main.py'));
}

/** A module takes its whole input at once, so each unit is driven as a single word. */
function verilog(given, folder) {
  const units = given.map((unit) => ({ ...unit, word: 512 }));
  const wiring = units.map(
    ({ name, inputBits, outputBits }) =>
      `wire [${outputBits - 1}:0] y_${name}; reg [${inputBits - 1}:0] x_${name}; ${name} u_${name}(x_${name}, y_${name});`,
  );
  const loops = units.map(
    ({ name, inputs }) =>
      `repeat (${inputs.length}) begin read = $fscanf(32'h8000_0000, "%h", x_${name}); #1 $display("%h", y_${name}); end`,
  );
  const driver = `module bench;\ninteger read;\n${wiring.join('\n')}\ninitial begin\n${loops.join('\n')}\nend\nendmodule\n`;
  build(folder, 'main.v', program(units, driver), 'iverilog', '-Wall', '-o', 'main-verilog');
  return runDriver(units, 'vvp', join(folder, 'main-verilog'));
}

const PROCESSOR = process.platform === 'linux' ? readFileSync('/proc/cpuinfo', 'utf8') : '';
export const processorHas = (...flags) => flags.every((flag) => PROCESSOR.includes(flag));
export const HAS_BMI2 = processorHas('bmi2');
export const HAS_AVX512 = processorHas('avx512bw', 'avx512vbmi', 'avx512_vbmi2', 'avx512_bitalg', 'gfni');

export const BUILDERS = {
  c: { tool: 'gcc', run: c },
  rust: { tool: 'rustc', run: rust },
  typescript: { tool: 'node', run: typescript },
  python: { tool: 'python3', run: python },
  verilog: { tool: 'iverilog', run: verilog },
};

export const SIMDE = '/usr/include/simde';

/** Stands in for `immintrin.h` on a processor without AVX-512. */
export const SIMDE_HEADER = `#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>
#include <simde/x86/gfni.h>`;
