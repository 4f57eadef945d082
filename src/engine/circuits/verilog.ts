import { hexDigits } from '../bits/word.ts';
import {
  type Block,
  CELL_NAMES,
  type Circuit,
  HIGH,
  hasClock,
  INPUT,
  LOW,
  MUX,
  type Net,
  ONE,
  REGISTER,
  sourcesOf,
  WIRE,
} from './circuit.ts';
import { plainPorts, type Values } from './simulate.ts';

/** One cycle of a test: what goes in, and what must come out before the clock's edge. */
export interface TestVector {
  inputs: Values;
  expected?: Values;
  /** A 1 for each bit of an output that may be anything. */
  ignored?: Values;
}

export function meets(outputs: Record<string, bigint>, { expected = {}, ignored = {} }: TestVector): boolean {
  return Object.entries(expected).every(
    ([name, value]) => value === undefined || (outputs[name] & ~(ignored[name] ?? 0n)) === value,
  );
}

const NAMES_IN_A_LINE = 12;
/** Blocks deeper than this are too many to name. */
const MAX_COMMENT_DEPTH = 2;

const widthOf = (bits: readonly Net[]) => (bits.length > 1 ? `[${bits.length - 1}:0] ` : '');

function inLines(words: string[], indent: string): string {
  const lines: string[] = [];
  for (let first = 0; first < words.length; first += NAMES_IN_A_LINE)
    lines.push(words.slice(first, first + NAMES_IN_A_LINE).join(', '));
  return lines.join(`,\n${indent}`);
}

/** One module of gate primitives, in Verilog-2001. `comment` is lines of our own text. */
export function toVerilog(circuit: Circuit, name: string, comment: string[]): string {
  const { kinds, isUsed } = circuit;
  const [inputs, outputs] = [plainPorts(circuit.inputs), plainPorts(circuit.outputs)];
  const names = new Map([
    [LOW, "1'b0"],
    [HIGH, "1'b1"],
  ]);
  for (const { name: port, bits } of inputs)
    for (const [bit, net] of bits.entries()) names.set(net, bits.length > 1 ? `${port}[${bit}]` : port);
  const nameOf = (net: Net) => names.get(net) ?? `n${net}`;
  const wireNames = new Map(circuit.named.map((gate) => [gate.net, gate.name]));

  function cellLine(net: Net): string {
    const [output, ...sources] = [net, ...sourcesOf(circuit, net)].map(nameOf);
    if (kinds[net] <= ONE) return `assign ${output} = 1'b${kinds[net]}; // forced`;
    if (kinds[net] === REGISTER) return `always @(posedge clk) ${output} <= ${sources[0]};`;
    if (kinds[net] === MUX) return `assign ${output} = ${sources[0]} ? ${sources[2]} : ${sources[1]};`;
    if (kinds[net] === WIRE) return `assign ${output} = ${sources[0]}; // ${wireNames.get(net)}`;
    return `${CELL_NAMES[kinds[net]].toLowerCase()} (${[output, ...sources].join(', ')});`;
  }

  const headings = new Map<Net, string>();
  function addHeadings({ children }: Block, path: string[]): void {
    for (const block of children.filter(({ column }) => column === undefined)) {
      const first = isUsed.subarray(block.from, block.to).indexOf(1);
      if (first >= 0) headings.set(block.from + first, [...path, block.name].join(': '));
      if (path.length + 1 < MAX_COMMENT_DEPTH) addHeadings(block, [...path, block.name]);
    }
  }
  addHeadings(circuit.top, []);

  const cells = [...kinds.keys()].filter((net) => isUsed[net] && net > HIGH && kinds[net] !== INPUT);
  const declaration = (type: 'wire' | 'reg', start = '') => {
    const nets = cells.filter((net) => (kinds[net] === REGISTER) === (type === 'reg'));
    const declared = nets.map((net) => nameOf(net) + start);
    return nets.length > 0 ? [`  ${type} ${inLines(declared, '    ')};`] : [];
  };
  const ports = [
    ...(hasClock(circuit) ? ['input wire clk'] : []),
    ...inputs.map((port) => `input wire ${widthOf(port.bits)}${port.name}`),
    ...outputs.map((port) => `output wire ${widthOf(port.bits)}${port.name}`),
  ];
  return [
    ...comment.map((line) => `// ${line}`),
    `module ${name} (`,
    `  ${ports.join(',\n  ')}`,
    ');',
    ...declaration('wire'),
    ...declaration('reg', " = 1'b0"),
    ...cells.map((net) => `${headings.has(net) ? `\n  // ${headings.get(net)}\n` : ''}  ${cellLine(net)}`),
    '',
    ...outputs.map(
      (port) => `  assign ${port.name} = {${inLines(port.bits.map(nameOf).reverse(), '    ')}};`,
    ),
    'endmodule\n',
  ].join('\n');
}

/** A module that drives `name` through the test vectors. It prints PASS, or each mismatch and then fails. */
export function toTestBench(circuit: Circuit, name: string, testVectors: readonly TestVector[]): string {
  const [inputs, outputs] = [plainPorts(circuit.inputs), plainPorts(circuit.outputs)];
  const literal = (bits: readonly Net[], value = 0n) =>
    `${bits.length}'h${hexDigits(BigInt.asUintN(bits.length, value), bits.length)}`;
  const clock = hasClock(circuit) ? ['clk'] : [];
  const connections = [...clock, ...[...inputs, ...outputs].map((port) => port.name)].map(
    (port) => `.${port}(${port})`,
  );
  const checker = ({ name: port, bits }: (typeof outputs)[number]) => [
    `  task check_${port}(input ${widthOf(bits)}expected, ignored);`,
    '    begin',
    '      checks = checks + 1;',
    `      if ((${port} & ~ignored) !== expected) begin`,
    '        errors = errors + 1;',
    `        $display("Check %0d: ${port} is %h, and should be %h", checks, ${port}, expected);`,
    '      end',
    '    end',
    '  endtask',
  ];
  function vectorLines({ inputs: given, expected = {}, ignored = {} }: TestVector): string[] {
    const settings = inputs.map((port) => `${port.name} = ${literal(port.bits, given[port.name])};`);
    const checks = outputs
      .filter((port) => expected[port.name] !== undefined)
      .map(
        (port) =>
          `check_${port.name}(${literal(port.bits, expected[port.name])}, ${literal(port.bits, ignored[port.name])});`,
      );
    return [
      `    ${settings.join(' ')}`,
      `    ${['#1;', ...checks, ...clock.map(() => 'clk = 1; #1 clk = 0;')].join(' ')}`,
    ];
  }
  return [
    '// The expected values come from integer arithmetic, not from the gates.',
    `module ${name}_tb;`,
    ...clock.map(() => '  reg clk = 0;'),
    ...inputs.map((port) => `  reg ${widthOf(port.bits)}${port.name};`),
    ...outputs.map((port) => `  wire ${widthOf(port.bits)}${port.name};`),
    '  integer checks = 0, errors = 0;',
    `  ${name} unit (${connections.join(', ')});`,
    '',
    ...outputs.flatMap(checker),
    '',
    '  initial begin',
    ...testVectors.flatMap(vectorLines),
    '    if (errors == 0) $display("PASS: %0d checks", checks);',
    '    else $fatal(1, "FAIL: %0d of %0d checks", errors, checks);',
    '  end',
    'endmodule\n',
  ].join('\n');
}
