import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from './builders.ts';

/**
 * Each driver builds the code of some formats with warnings as errors, and runs it on each sample `{ bytes, other }`.
 * It prints a line for each thing that it finds: every unpacked field, then `is_valid`, the bytes of those fields
 * packed again, and `other` with those fields set. A number is in decimal, and an array is `#` and its bytes in hex.
 * After a field that has them come its decoded number, and that encoded again.
 * A unit is `{ plan, code, fileName, samples }`, where `plan` gives the names.
 */

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
const pascal = (stem) => stem.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
const eachSample = (units, write) =>
  units
    .flatMap((unit) => unit.samples.flatMap((sample) => write(unit, unit.plan, sample)))
    .filter(Boolean)
    .join('\n');

export const hasHelper = ({ code }, verb, { stem }) =>
  code.includes(`${verb}_${stem}(`) || code.includes(`${verb}${pascal(stem)}(`);

function c(units, folder) {
  const body = eachSample(
    units,
    (unit, { stem, word, variables, constants, byteCount }, { bytes, other }) => {
      const whole = word ? 'word' : 'bytes';
      const shown = ({ id, bits, isSigned }, value = `f.${id}`) =>
        bits > 64
          ? `show(${value}, sizeof ${value});`
          : `printf("%ll${isSigned ? 'd' : 'u'}\\n", (${isSigned ? '' : 'unsigned '}long long)${value});`;
      return [
        `{ uint8_t bytes[] = {${bytes}}, other[] = {${other}}; ${stem}_fields f;`,
        word && `uint${word}_t word = ${stem}_read(bytes);`,
        `${stem}_unpack(${whole}, &f);`,
        ...variables.flatMap((field) => {
          const decoded = `${stem}_decode_${field.stem}(f.${field.id})`;
          return [
            shown(field),
            hasHelper(unit, 'decode', field) && `printf("%.17g\\n", (double)${decoded});`,
            unit.isEncoded(field) && shown(field, `${stem}_encode_${field.stem}(${decoded})`),
          ];
        }),
        constants.length > 0 && `printf("%d\\n", ${stem}_is_valid(${whole}));`,
        word
          ? `${stem}_write(${stem}_pack(&f), bytes); word = ${stem}_read(other);`
          : `${stem}_pack(&f, bytes);`,
        ...variables.map(({ stem: own, id }) =>
          word ? `word = ${stem}_set_${own}(word, f.${id});` : `${stem}_set_${own}(other, f.${id});`,
        ),
        word && `${stem}_write(word, other);`,
        `show(bytes, ${byteCount}); show(other, ${byteCount}); }`,
      ];
    },
  );
  const source = `#include <stdio.h>\n${units.map(({ fileName }) => `#include "${fileName}"`).join('\n')}
    static void show(const uint8_t *b, size_t n) { printf("#"); while (n--) printf("%02x", *b++); puts(""); }
    int main(void) {\n${body}\n}\n`;
  const flags =
    '-std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -fsanitize=undefined -fno-sanitize-recover';
  build(folder, 'driver.c', source, 'gcc', ...flags.split(' '), '-o', 'driver-c');
  return output(join(folder, 'driver-c'));
}

function rust(units, folder) {
  const body = eachSample(units, (unit, { stem, word, variables, constants }, { bytes, other }) => [
    `{ use ${stem}_format::*; let (bytes, ${word || variables.length === 0 ? '' : 'mut '}other) = ([${bytes}], [${other}]);`,
    `let whole = ${word ? 'read(&bytes)' : '&bytes'}; let f = unpack(whole);`,
    ...variables.flatMap((field) => [
      field.bits > 64 ? `show(&f.${field.id});` : `println!("{}", f.${field.id});`,
      hasHelper(unit, 'decode', field) && `println!("{:e}", f64::from(decode_${field.stem}(f.${field.id})));`,
      unit.isEncoded(field) && `println!("{}", encode_${field.stem}(decode_${field.stem}(f.${field.id})));`,
    ]),
    constants.length > 0 && 'println!("{}", u8::from(is_valid(whole)));',
    word && 'let word = read(&other);',
    ...variables.map(({ stem: own, id }) =>
      word ? `let word = set_${own}(word, f.${id});` : `set_${own}(&mut other, f.${id});`,
    ),
    word ? 'show(&write(pack(&f))); show(&write(word)); }' : 'show(&pack(&f)); show(&other); }',
  ]);
  const source = `${units.map(({ plan }) => `pub mod ${plan.stem}_format;`).join('\n')}
    fn show(bytes: &[u8]) { print!("#"); for byte in bytes { print!("{:02x}", byte); } println!(); }
    fn main() {\n${body}\n}\n`;
  build(folder, 'driver.rs', source, 'rustc', '--edition=2021', '-Dwarnings', '-o', 'driver-rust');
  return output(join(folder, 'driver-rust'));
}

function typescript(units, folder) {
  const imports = units.map(({ plan: { stem } }) => `import * as ${stem} from './${stem}_format.js';`);
  const body = eachSample(units, (unit, { stem, variables, constants }, { bytes, other }) => [
    `{ const word = ${stem}.read(Uint8Array.of(${bytes})), f = ${stem}.unpack(word);`,
    `let other = ${stem}.read(Uint8Array.of(${other}));`,
    ...variables.flatMap((field) => {
      const decoded = `${stem}.decode${pascal(field.stem)}(f.${field.id})`;
      return [
        `print(f.${field.id}); other = ${stem}.set${pascal(field.stem)}(other, f.${field.id});`,
        hasHelper(unit, 'decode', field) && `print(${decoded});`,
        unit.isEncoded(field) && `print(${stem}.encode${pascal(field.stem)}(${decoded}));`,
      ];
    }),
    constants.length > 0 && `print(Number(${stem}.isValid(word)));`,
    `show(${stem}.write(${stem}.pack(f))); show(${stem}.write(other)); }`,
  ]);
  const source = `${imports.join('\n')}\nconst print = (value: unknown) => console.log(String(value));
    const show = (bytes: Uint8Array) => print('#' + Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''));\n${body}`;
  const flags = '--strict --noUnusedLocals --noUnusedParameters --target es2020 --module es2020';
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  build(folder, 'driver.ts', source, resolve('node_modules/.bin/tsc'), ...flags.split(' '));
  return output(process.execPath, join(folder, 'driver.js'));
}

function python(units, folder) {
  const body = eachSample(units, (unit, { stem, variables, constants }, { bytes, other }) => [
    `import ${stem}_format as m`,
    `word, other = m.read(bytes([${bytes}])), m.read(bytes([${other}])); f = m.unpack(word)`,
    ...variables.flatMap((field) => [
      `print(f.${field.id}); other = m.set_${field.stem}(other, f.${field.id})`,
      hasHelper(unit, 'decode', field) && `print(m.decode_${field.stem}(f.${field.id}))`,
      unit.isEncoded(field) && `print(m.encode_${field.stem}(m.decode_${field.stem}(f.${field.id})))`,
    ]),
    constants.length > 0 && 'print(int(m.is_valid(word)))',
    'print("#" + m.write(m.pack(f)).hex()); print("#" + m.write(other).hex())',
  ]);
  writeFileSync(join(folder, 'driver.py'), body);
  return output('python3', '-W', 'error', join(folder, 'driver.py'));
}

/** It has no setters, so it leaves out the last line. */
function verilog(units, folder) {
  const wiring = units.map(({ plan: { stem, format, variables, constants, byteCount } }) => {
    const ports = variables.map(({ id }, index) => `.${id}(${stem}_${index}), `).join('');
    return `reg [${8 * byteCount - 1}:0] ${stem}_in; wire [${8 * byteCount - 1}:0] ${stem}_out; wire ${stem}_valid;
      wire [${format.bits - 1}:0] ${stem}_word, ${stem}_again;
      ${variables.map(({ bits }, index) => `wire [${bits - 1}:0] ${stem}_${index};`).join(' ')}
      ${stem}_read ${stem}_r(${stem}_in, ${stem}_word); ${stem}_write ${stem}_w(${stem}_again, ${stem}_out);
      ${stem}_unpack ${stem}_u(${ports}${constants.length > 0 ? `.is_valid(${stem}_valid), ` : ''}.word(${stem}_word));
      ${stem}_pack ${stem}_p(${ports}.word(${stem}_again));`;
  });
  const body = eachSample(units, (_, { stem, variables, constants, byteCount }, { bytes }) => [
    `${stem}_in = {${bytes.toReversed().map((byte) => `8'd${byte}`)}}; #1;`,
    ...variables.map(({ id }) => `$display("%0d", ${stem}_u.${id});`),
    constants.length > 0 && `$display("%0d", ${stem}_valid);`,
    `$write("#"); for (i = 0; i < ${byteCount}; i = i + 1) $write("%h", ${stem}_out[8 * i +: 8]); $display;`,
  ]);
  const source = `module bench;\ninteger i;\n${wiring.join('\n')}\ninitial begin\n${body}\nend\nendmodule\n`;
  build(
    folder,
    'driver.v',
    source,
    'iverilog',
    '-Wall',
    '-o',
    'driver-verilog',
    ...units.map(({ fileName }) => fileName),
  );
  return output('vvp', join(folder, 'driver-verilog'));
}

export const DRIVERS = { c, rust, typescript, python, verilog };
