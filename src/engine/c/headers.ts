import { INTRINSIC_MACROS } from './intrinsics/macros.ts';

/** The macros of the usual headers and of gcc. They are there whether or not a header is included. */

const EXACT_WIDTHS: [bits: number, signedSuffix: string, unsignedSuffix: string][] = [
  [8, '', ''],
  [16, '', ''],
  [32, '', 'U'],
  [64, 'L', 'UL'],
];

function limitsOf([bits, signed, unsigned]: (typeof EXACT_WIDTHS)[number]): string[] {
  const most = 2n ** BigInt(bits - 1) - 1n;
  const constant = (suffix: string) => (suffix ? `x ## ${suffix}` : 'x');
  return [
    `INT${bits}_MAX ${most}${signed}`,
    `INT${bits}_MIN (-${most}${signed} - 1)`,
    `UINT${bits}_MAX ${2n * most + 1n}${unsigned}`,
    `INT${bits}_C(x) ${constant(signed)}`,
    `UINT${bits}_C(x) ${constant(unsigned)}`,
    ...[...'diuoxX'].map((letter) => `PRI${letter}${bits} "${bits === 64 ? 'l' : ''}${letter}"`),
  ];
}

const NAMED_WIDTHS = {
  SCHAR: 8,
  CHAR: 8,
  SHRT: 16,
  INT: 32,
  LONG: 64,
  LLONG: 64,
  INTPTR: 64,
  INTMAX: 64,
  PTRDIFF: 64,
};

const DEFINITIONS = [
  ...EXACT_WIDTHS.flatMap(limitsOf),
  ...Object.entries(NAMED_WIDTHS).flatMap(([name, bits]) => [
    `${name}_MAX INT${bits}_MAX`,
    `${name}_MIN INT${bits}_MIN`,
    `U${name}_MAX UINT${bits}_MAX`,
  ]),
  'SIZE_MAX UINT64_MAX',
  'CHAR_BIT 8',
  '__CHAR_BIT__ 8',
  'NULL ((void *)0)',
  'EXIT_SUCCESS 0',
  'EXIT_FAILURE 1',
  'FLT_MAX 0x1.fffffep127f',
  'FLT_MIN 0x1p-126f',
  'FLT_EPSILON 0x1p-23f',
  'DBL_MAX 0x1.fffffffffffffp1023',
  'DBL_MIN 0x1p-1022',
  'DBL_EPSILON 0x1p-52',
  'INFINITY (1.0f / 0.0f)',
  'NAN (-(0.0f / 0.0f))',
  'offsetof(type, member) ((unsigned long)&((type *)0)->member)',
  '__builtin_offsetof offsetof',
  '__builtin_expect(value, expected) ((long)(value))',
  'static_assert _Static_assert',
  'alignas _Alignas',
  'alignof _Alignof',
  ...['__always_inline', 'av_always_inline'].map((name) => `${name} inline`),
  ...['__attribute_const__', '__maybe_unused', '__must_check', 'av_const', 'av_unused'],
  'BITS_PER_LONG 64',
  ...INTRINSIC_MACROS,
  '__STDC__ 1',
  '__STDC_VERSION__ 201710L',
  '__GNUC__ 12',
  '__x86_64__ 1',
  '__LP64__ 1',
  '__SIZEOF_INT128__ 16',
  '__SIZEOF_POINTER__ 8',
  '__ORDER_LITTLE_ENDIAN__ 1234',
  '__ORDER_BIG_ENDIAN__ 4321',
  '__BYTE_ORDER__ 1234',
];

/** By name: what would follow `#define`. */
export const PREDEFINED = new Map(DEFINITIONS.map((text) => [text.split(/[ (]/)[0], text]));
