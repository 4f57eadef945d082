import { Command } from 'commander';
import { exportVerilog, listUnits } from '../engine/index.ts';

function list(json?: boolean): void {
  const units = listUnits();
  const width = Math.max(...units.map(({ name }) => name.length));
  console.log(
    json
      ? JSON.stringify(units, undefined, 2)
      : units.map(({ name, title }) => `${name.padEnd(width)}  ${title}`).join('\n'),
  );
}

function write(name: string | undefined, { json, testbench }: { json?: boolean; testbench?: boolean }): void {
  if (name === undefined) {
    list(json);
    return;
  }
  const exported = exportVerilog(name, { testBench: testbench });
  process.stdout.write(json ? `${JSON.stringify(exported, undefined, 2)}\n` : exported.verilog);
}

export const verilogCommand = new Command('verilog')
  .description('Print a unit as structural Verilog, or with no name list the units.')
  .argument('[name]', 'such as khan-adder')
  .option('--testbench', 'add a module that checks it against integer arithmetic')
  .option('--json', 'print JSON')
  .exitOverride()
  .action(write);
