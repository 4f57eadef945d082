import { range } from '../bits/word.ts';
import { ELEMENTS } from './elements.ts';
import type { Target } from './options.ts';

/** The four machine descriptions, as text that the user can edit. */

function instruction(name: string, parameters: string, meaning: string, assembles: string): string {
  return `instruction pattern ${name}(${parameters})\n  means[${meaning}]\n  assembles[${assembles}];`;
}

function registerFile(kind: string, format: string, prefix: string): string[] {
  const names = range(8).map((index) => `${prefix}${index}`);
  return [
    ...names.map((name) => `register ${format} ${name} assembles['${name.toLowerCase()}'];`),
    `pattern ${kind} means[${names.join('|')}];`,
    `pattern ${kind}mem means[memory|${kind}];`,
  ];
}

const moves = (name: string, kind: string, type: string, mnemonic: string) => [
  instruction(`${name}S`, `memory a, ${kind} r`, `a := (${type})^(r)`, `'${mnemonic} ' a ',' r`),
  instruction(`${name}L`, `${kind} r, memory a`, `r := (${type})^(a)`, `'${mnemonic} ' r ',' a`),
];

const binary = (
  name: string,
  kind: string,
  second: string,
  type: string,
  operator: string,
  mnemonic = name.toLowerCase(),
) =>
  instruction(
    name,
    `${kind} m, ${second} x`,
    `m := (${type})${operator}(^(m), ^(x))`,
    `'${mnemonic} ' m ',' x`,
  );

function saturating(element: keyof typeof ELEMENTS): string[] {
  const [{ min, max }, name] = [ELEMENTS[element], element.toUpperCase()];
  const template = (prefix: string, parameters: string, operator: string, assembles: string) =>
    instruction(
      `${prefix}_${name}`,
      `${parameters}reg r, regmem x, label l`,
      `r := (${element})${operator}(^(r), ^(x))`,
      assembles,
    );
  if (min < 0)
    return [
      template(
        'CLAMP',
        'clamping op, ',
        'op',
        `op ' ' r ',' x '\\njno ' l '\\nmov ' r ',${max}\\njs ' l\n    '\\nmov ' r ',${min}\\n' l ':'`,
      ),
    ];
  return [
    template('ADDUS', '', '+:', `'add ' r ',' x '\\njnc ' l '\\nmov ' r ',${max}\\n' l ':'`),
    template('SUBUS', '', '-:', `'sub ' r ',' x '\\njnc ' l '\\nmov ' r ',0\\n' l ':'`),
  ];
}

const SCALAR = [
  '/* The 486: registers */',
  ...['A', 'B', 'D'].flatMap((letter) => {
    const [whole, lower] = [`E${letter}X`, letter.toLowerCase()];
    return [
      `register word ${whole} assembles['e${lower}x'];`,
      `alias register halfword ${letter}X = ${whole}(0:15) assembles['${lower}x'];`,
      `alias register octet ${letter}L = ${whole}(0:7) assembles['${lower}l'];`,
    ];
  }),
  ...['esi', 'ecx', 'ebp', 'esp'].map((name) => `reserved register word ${name} assembles['${name}'];`),
  'pattern reg means[AL|BL|DL|AX|BX|DX|EAX|EBX|EDX];',
  'pattern pointer means[esi|ebp];',
  '',
  '/* Types and operations */',
  'pattern integer means[uint8|int8|uint16|int16|int32];',
  ...Object.entries({ add: '+', sub: '-', and: 'AND', or: 'OR', xor: 'XOR' }).map(
    ([name, operator]) => `operation ${name}s means ${operator} assembles['${name}'];`,
  ),
  'pattern plain means[adds|subs|ands|ors|xors];',
  "operation addclamps means +: assembles['add'];",
  "operation subclamps means -: assembles['sub'];",
  'pattern clamping means[addclamps|subclamps];',
  '',
  '/* Addresses */',
  "address pattern indexed(pointer base, pointer index, signed off)\n  means[+(+(^(base), const off), ^(index))]\n  assembles[index '+' base '+' off];",
  "address pattern based(pointer base, signed off)\n  means[+(^(base), const off)]\n  assembles[base '+' off];",
  'pattern place means[indexed|based];',
  "pattern memory(place p) means[mem(p)] assembles['[' p ']'];",
  'pattern regmem means[memory|reg];',
  '',
  '/* Scalar instructions */',
  instruction('RMR', 'plain op, memory a, reg r', 'a := (integer)op(^(a), ^(r))', "op ' ' a ',' r"),
  instruction('STORE', 'memory a, reg r', 'a := (integer)^(r)', "'mov ' a ',' r"),
  instruction('LOAD', 'reg r, memory a', 'r := (integer)^(a)', "'mov ' r ',' a"),
  instruction('RRM', 'plain op, reg r, regmem x', 'r := (integer)op(^(r), ^(x))', "op ' ' r ',' x"),
  instruction('IMUL', 'reg r, reg s', 'r := (integer)*(^(r), ^(s))', "'imul ' parent(r) ',' parent(s)"),
  ...(['uint8', 'uint16', 'int8', 'int16', 'int32'] as const).flatMap(saturating),
  '',
  '/* Loops. ecx counts the trips down, and esi is the index. */',
  'pattern counter means[esi|ecx];',
  "operation equals means = assembles['e'];",
  "operation differs means <> assembles['ne'];",
  instruction('SET', 'counter r, signed n', 'r := const n', "'mov ' r ',' n"),
  instruction('STEP', 'counter r, signed n', 'r := +(^(r), const n)', "'add ' r ',' n"),
  instruction(
    'FOR',
    'signed n, statement body, label l',
    'for ecx := const n to 1 step -1 do body',
    "'mov ecx,' n '\\n' l ':\\n' body '\\nloop ' l",
  ),
  ...Object.entries({ IFNE: 'differs', IFEQ: 'equals' }).map(([name, comparison]) =>
    instruction(
      name,
      `${comparison} c, counter r, signed n, label l`,
      'if(c(^(r), const n)) goto l',
      "'cmp ' r ',' n '\\nj' c ' ' l",
    ),
  ),
  instruction('GOTO', 'label l', 'goto l', "'jmp ' l"),
];

const packed = (name: string, type: string, operator: string, mnemonic?: string) =>
  binary(name, 'mreg', 'mregmem', type, operator, mnemonic);

const MMX = [
  '',
  '/* MMX */',
  ...registerFile('mreg', 'doubleword', 'MM'),
  ...moves('MOVQ', 'mreg', 'doubleword', 'movq'),
  ...['AND', 'OR', 'XOR'].map((operator) => packed(`P${operator}`, 'doubleword', operator)),
  ...[
    ['B', 8],
    ['W', 16],
  ].flatMap(([letter, bits]) => {
    const [unsigned, signed] = ['uint', 'int'].map((sign) => `${sign}${bits} vector(${64 / Number(bits)})`);
    return Object.entries({ ADD: '+', SUB: '-' }).flatMap(([name, operator]) => [
      packed(`P${name}U${letter}`, unsigned, operator, `P${name}${letter}`.toLowerCase()),
      packed(`P${name}${letter}`, signed, operator),
      packed(`P${name}US${letter}`, unsigned, `${operator}:`),
      packed(`P${name}S${letter}`, signed, `${operator}:`),
    ]);
  }),
  packed('PMULLUW', 'uint16 vector(4)', '*', 'pmullw'),
  packed('PMULLW', 'int16 vector(4)', '*'),
  packed('PADDD', 'int32 vector(2)', '+'),
  packed('PSUBD', 'int32 vector(2)', '-'),
];

const REAL = Object.entries({ ADD: '+', SUB: '-', MUL: '*', DIV: '/' });

const SSE = [
  '',
  '/* SSE. Packed arithmetic takes only registers, so nothing need be aligned. */',
  ...registerFile('xreg', 'quadword', 'XMM'),
  ...moves('MOVUPS', 'xreg', 'ieee32 vector(4)', 'movups'),
  ...REAL.map(([name, operator]) => binary(`${name}PS`, 'xreg', 'xreg', 'ieee32 vector(4)', operator)),
  ...moves('MOVSS', 'xreg', 'ieee32', 'movss'),
  ...REAL.map(([name, operator]) => binary(`${name}SS`, 'xreg', 'xregmem', 'ieee32', operator)),
];

const NOW = [
  '',
  '/* 3DNow! */',
  ...REAL.slice(0, 3).map(([name, operator]) => packed(`PF${name}`, 'ieee32 vector(2)', operator)),
  ...moves('MOVD', 'mreg', 'ieee32', 'movd'),
  ...REAL.slice(0, 3).map(([name, operator]) =>
    binary(`PF${name}1`, 'mreg', 'mreg', 'ieee32', operator, `pf${name.toLowerCase()}`),
  ),
];

function described(lines: string[]): string {
  const names = lines.flatMap((line) => /^instruction pattern (\w+)/.exec(line)?.[1] ?? []);
  const rows = range(Math.ceil(names.length / 5)).map((row) => names.slice(5 * row, 5 * row + 5).join('|'));
  return `${lines.join('\n')}\n\n/* What is tried, in order. The first match wins. */\ninstructionset[\n  ${rows.join('|\n  ')}]\n`;
}

export const DESCRIPTIONS: Record<Target, string> = {
  486: described(SCALAR),
  mmx: described([...SCALAR, ...MMX]),
  sse: described([...SCALAR, ...MMX, ...SSE]),
  '3dnow': described([...SCALAR, ...MMX, ...NOW]),
};
