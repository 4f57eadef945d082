import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { exportVerilog, listUnits } from '../../src/engine/index.ts';
import { exportWithSettings } from '../../src/engine/operators/exporting.ts';
import { DEFAULT_SETTINGS } from '../../src/engine/operators/settings.ts';
import { lacks } from '../support/tools.js';

const execute = promisify(execFile);
const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function simulate(name, source) {
  const file = join(folder, name);
  writeFileSync(`${file}.v`, source);
  const { stderr } = await execute('iverilog', ['-Wall', '-o', file, `${file}.v`]);
  expect(stderr).toBe('');
  return (await execute('vvp', [file])).stdout;
}

const fromCommand = async (...args) =>
  (await execute('node', ['dist/lib/cli/main.js', 'verilog', ...args], { maxBuffer: 2 ** 24 })).stdout;

describe.skipIf(lacks('iverilog'))('in Icarus', () => {
  test.each(listUnits())('$name passes its test bench', async ({ name }) => {
    const { verilog } = exportWithSettings(name, DEFAULT_SETTINGS, true);
    expect(verilog).toMatch(/^[\n -~]*$/);
    expect(await simulate(name, verilog)).toMatch(/^PASS: [1-9]\d* checks\n$/);
  });

  test('the page’s export has its forced gates, and says so', async () => {
    const { module, verilog } = exportWithSettings(
      'khan-adder',
      { ...DEFAULT_SETTINGS, forced: 'Ctrl0=1' },
      true,
    );
    expect([module, verilog]).toEqual([
      'khan_adder_forced',
      expect.stringMatching(/Ctrl0 \(n\d+\) is forced to 1/),
    ]);
    await expect(simulate('forced', verilog)).rejects.toMatchObject({
      stdout: expect.stringContaining('should be'),
    });
  });

  test('a test bench fails a broken unit', async () => {
    const broken = exportVerilog('khan-adder', { testBench: true }).verilog.replace(
      /\n {2}and \(/,
      '\n  or (',
    );
    await expect(simulate('broken', broken)).rejects.toMatchObject({
      stdout: expect.stringContaining('should be'),
    });
  });

  test('the command’s adder and multiplier have their promised ports, and give the worked values', async () => {
    const driver = `module main;
      reg [3:0] size; reg flag; wire [39:0] sum; wire [79:0] product;
      khan_adder adder (.a(40'h807FFF05C8), .b(40'h8081020364), .size(size), .sub(flag), .y(sum));
      khan_multiplier multiplier (.a(40'h807FFF05C8), .b(40'h8081020364), .size(size), .is_signed(flag), .y(product));
      initial begin
        size = 4'b0001; flag = 0; #1 $display("%h %h", sum, product);
        size = 4'b0010; flag = 1; #1 $display("%h %h", sum, product);
        size = 4'b0100; flag = 0; #1 $display("%h %h", sum, product);
        size = 4'b1000; flag = 1; #1 $display("%h %h", sum, product);
        size = 4'b0000; flag = 1; #1 $display("%h %h", sum, product);
      end
    endmodule`;
    const printed = await simulate(
      'ports',
      (await fromCommand('khan-adder')) + (await fromCommand('khan-multiplier')) + driver,
    );
    expect(printed.toUpperCase().trim().split('\n')).toEqual([
      '000001082C 40003FFF01FE000F4E20',
      'FFFEFD0664 3FA02FFFF0FE080EEA20',
      '010001092C 00003FFF01FE00139A20',
      '00FEFD0264 0000C0817EFE00139A20',
      'FFFEFD0264 3F7FBFFBED99D03F9A20',
    ]);
  });
});

test('with no name the command lists the units, and it suggests one for a slip', async () => {
  expect(await fromCommand()).toMatch(/^khan-adder +Ripple-carry adder/);
  await expect(fromCommand('khan-ader')).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('“khan-adder”'),
  });
});
