import { type Token, tokensOf } from '../../c/lexer.ts';
import { BOOL, DOUBLE, FLOAT, integer, type Type } from '../../c/types.ts';
import type { ByteOrder } from '../../subwords/format.ts';
import { quoted } from '../../text/phrases.ts';

/** The names that a pasted struct takes from headers that were not pasted: those of Linux, BSD, Windows and CMSIS. */

const WIDTHS = [8, 16, 32, 64];
const UNSIGNED = 'u# __u# u_int#_t uint# Uint# UInt# UINT# U# guint# quint# __uint#_t';
const SIGNED = 's# __s# i# int# Sint# Int# INT# S# gint# qint# __int#_t';
const ORDERED = '__le# __be# le# be#';
const OTHERS: [Type, string][] = [
  [integer(8, false), 'BYTE UCHAR BOOLEAN u_char uchar byte'],
  [
    integer(16, false),
    'WORD USHORT WCHAR u_short ushort char16_t __sum16 sa_family_t __kernel_sa_family_t in_port_t',
  ],
  [integer(32, false), 'DWORD ULONG UINT DWORD32 ULONG32 u_int uint char32_t __wsum in_addr_t'],
  [integer(64, false), 'QWORD ULONGLONG DWORDLONG DWORD64 ULONG64 ULONG_PTR SIZE_T __aligned_u64'],
  [{ ...integer(64, false), name: 'unsigned long' }, 'u_long ulong __kernel_ulong_t __kernel_size_t'],
  [{ ...integer(64, true), name: 'long' }, '__kernel_long_t __kernel_off_t __kernel_old_time_t'],
  [integer(8, true), 'CHAR'],
  [integer(16, true), 'SHORT'],
  [integer(32, true), 'INT LONG BOOL __kernel_pid_t'],
  [integer(64, true), 'LONGLONG LONG64 __kernel_time64_t __kernel_loff_t'],
  [BOOL, 'bool'],
  [FLOAT, 'FLOAT f32'],
  [DOUBLE, 'DOUBLE f64'],
  [{ kind: 'float', name: 'half', bits: 16 }, '_Float16 __fp16 float16_t'],
  [{ kind: 'float', name: 'bfloat16', bits: 16 }, '__bf16 bfloat16_t'],
];

function family(patterns: string, isSigned: boolean): [string, Type][] {
  const names = (bits: number) => patterns.replaceAll('#', String(bits)).split(' ');
  return WIDTHS.flatMap((bits) =>
    names(bits).map((name): [string, Type] => [name, { ...integer(bits, isSigned), name }]),
  );
}

export const HEADER_TYPES = new Map<string, Type>([
  ...family(`${UNSIGNED} ${ORDERED}`, false),
  ...family(SIGNED, true),
  ...OTHERS.flatMap(([type, names]) => names.split(' ').map((name): [string, Type] => [name, type])),
]);

/** The byte order that a type's name states, as `__be16` does. */
export function byteOrderNamed(name = ''): ByteOrder | undefined {
  const letter = /^(?:__)?([bl])e(?:16|32|64)$/.exec(name)?.[1];
  return letter === undefined ? undefined : letter === 'b' ? 'big' : 'little';
}

const DEFINITIONS = [
  ...'__I __O __IO __IM __OM __IOM __user __iomem __force __bitwise __rcu __nonstring'.split(' '),
  ...'DUMMYSTRUCTNAME DUMMYUNIONNAME __BEGIN_DECLS __END_DECLS'.split(' '),
  ...['__aligned', '__ALIGNED', 'DECLSPEC_ALIGN'].map((name) => `${name}(n) __attribute__((aligned(n)))`),
  '__PACKED_STRUCT struct __attribute__((packed))',
  '__PACKED_UNION union __attribute__((packed))',
  '__struct_group(tag, name, attributes, ...) struct { __VA_ARGS__ } attributes',
  'struct_group(name, ...) struct { __VA_ARGS__ }',
  ...['__int8 char', '__int16 short', '__int32 int', '__int64 long long'],
  // The C library defines this unless a strict standard is asked for.
  '__USE_MISC 1',
  ...['IFNAMSIZ 16', 'ETH_ALEN 6', 'ETHER_ADDR_LEN 6', 'BIT(n) (1ULL << (n))'],
];

/**
 * Code that compares `__BYTE_ORDER` with the two orders needs both defined, as in the C library.
 * Code that only asks whether one is defined needs just the machine's own, as in Linux.
 */
export function headerMacros(byteOrder: ByteOrder, text: string): string[] {
  const [own, number] = byteOrder === 'big' ? ['BIG', 4321] : ['LITTLE', 1234];
  const isCompared = /BYTE_ORDER\b/.test(text);
  const orders = isCompared ? ['LITTLE_ENDIAN 1234', 'BIG_ENDIAN 4321'] : [`${own}_ENDIAN ${number}`];
  return [
    ...DEFINITIONS,
    ...[`__${own}_ENDIAN_BITFIELD 1`, `__${own}_ENDIAN__ 1`, `__BYTE_ORDER__ ${number}`],
    ...['', '_', '__'].flatMap((prefix) => [...orders, `BYTE_ORDER ${number}`].map((each) => prefix + each)),
  ];
}

const STRUCTS = {
  in_addr: '__be32 s_addr;',
  in6_addr: '__u8 s6_addr[16];',
  ether_addr: '__u8 ether_addr_octet[6];',
  timeval: '__s64 tv_sec, tv_usec;',
  timespec: '__s64 tv_sec, tv_nsec;',
};

/** The definitions of the C library's structs that a text names but does not define. They stand at the place of `first`. */
export function headerStructsFor(text: string, defined: (string | undefined)[], first: Token): Token[] {
  const needed = Object.entries(STRUCTS).filter(([tag]) => text.includes(tag) && !defined.includes(tag));
  const tokens = tokensOf(needed.map(([tag, members]) => `struct ${tag} { ${members} };`).join(' '));
  return tokens.map(({ kind, text }) => ({ ...first, kind, text }));
}

const PACKED_MACRO = /^(?:__(?:[a-z]+_)*packed_*|_*(?:[A-Z]+_+)*PACKED(?:_[A-Z]+)?_*)$/;
const PACKED = tokensOf('__attribute__((packed))').slice(0, -1);

/** Rewrites what other compilers and C++ spell in their own ways: `__packed`, `enum class`, `public:` and `std::`. */
export function inPlainC(tokens: Token[], notes: Set<string>): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token, before, after] = [tokens[at], tokens[at - 1]?.text, tokens[at + 1]?.text];
    const precedesKeyword = after === 'struct' || after === 'union';
    const isAttribute =
      precedesKeyword || ['}', ']', 'struct', 'union', 'enum'].includes(before) || token.text.startsWith('_');
    if (token.text === 'std' && after === '::') at++;
    else if (token.text === 'public' && after === ':' && tokens[at + 2]?.kind !== 'number') at++;
    else if (isAttribute && before !== '(' && before !== ',' && PACKED_MACRO.test(token.text)) {
      if (token.text !== '__packed') notes.add(`${quoted(token.text)} is taken as the attribute packed.`);
      // Arm's compiler has it before the keyword, where gcc would pass over it.
      if (precedesKeyword) result.push(tokens[++at]);
      result.push(...PACKED.map(({ kind, text }) => ({ ...token, kind, text })));
    } else if (before !== 'enum' || token.text !== 'class') result.push(token);
  }
  return result;
}
