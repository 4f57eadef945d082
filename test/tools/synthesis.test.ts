import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { exportVerilog } from '../../src/engine/index.ts';
import { lacks } from '../support/tools.js';

const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Yosys restructures the logic, and maps it for the least delay onto the gates that Bitloom counts. */
async function synthesised(name) {
  const { verilog, gates, depth } = exportVerilog(name);
  const file = join(folder, name);
  writeFileSync(`${file}.v`, verilog);
  const steps = [
    `read_verilog ${file}.v`,
    'techmap',
    'abc -g AND,OR,XOR,MUX -script +strash;dch;map;topo',
    'opt_clean',
    'stat',
    'ltp',
  ];
  writeFileSync(`${file}.ys`, steps.join('\n'));
  const { stdout } = await promisify(execFile)('yosys', ['-s', `${file}.ys`], { maxBuffer: 2 ** 26 });
  const [cells, path] = [/Number of cells: +(\d+)/, /Longest topological path.*length=(\d+)/].map((line) =>
    Number(line.exec(stdout)[1]),
  );
  if (process.env.BITLOOM_SHOW_SYNTHESIS)
    console.log(`${name}: ours ${gates}, ${depth}; Yosys ${cells}, ${path}`);
  return { ours: { gates, depth }, yosys: { gates: cells, depth: path } };
}

describe.skipIf(lacks('yosys'))('our counts and Yosys both find that', () => {
  test('a tree of borrow-save adders is less than half as deep as a binary one, with over twice the gates', async () => {
    const [digits, binary] = await Promise.all(
      ['adder-tree-borrow-save', 'adder-tree-ripple'].map(synthesised),
    );
    for (const by of ['ours', 'yosys']) {
      expect(digits[by].depth, by).toBeLessThan(binary[by].depth / 2);
      expect(digits[by].gates, by).toBeGreaterThan(2 * binary[by].gates);
    }
  }, 120_000);

  test('guard bits take more gates than multiplexers, and have a shorter critical path', async () => {
    const [guards, multiplexers] = await Promise.all(['soft-au-7', 'soft-au-7-mux'].map(synthesised));
    for (const by of ['ours', 'yosys']) {
      expect(guards[by].gates, by).toBeGreaterThan(multiplexers[by].gates);
      expect(guards[by].depth, by).toBeLessThan(0.85 * multiplexers[by].depth);
    }
  });
});
