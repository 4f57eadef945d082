import type { LanguageId, Target } from '../options.ts';
import { TARGET_SPECS } from '../targets/targets.ts';

/** Names that a function cannot have. Each list holds regular expressions, most of them plain words. */

const anyOf = (list: string) => `(?:${list.trim().split(/\s+/).join('|')})`;

const C_KEYWORDS = `
  alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern
  false float for goto if inline int long main nullptr register restrict return short signed sizeof static
  static_assert struct switch thread_local true typedef typeof union unsigned void volatile while
  typeof_unqual`;

/** Names that start like the last two belong to the compiler. */
const C_STDINT = `
  u?int(?:(?:_least|_fast)?(?:8|16|32|64)|max|ptr)_t
  U?INT(?:(?:_LEAST|_FAST)?(?:8|16|32|64)|MAX|PTR)?_(?:MIN|MAX|WIDTH|C)
  (?:PTRDIFF|SIG_ATOMIC|SIZE|WCHAR|WINT)_(?:MIN|MAX|WIDTH) __.* _[A-Z].*`;

/** GCC knows these without any header, and may put its own code in place of a call. */
const C_BUILT_INS = `
  _exit abort abs aligned_alloc alloca bcmp bcopy bzero calloc d?c?gettext exec(?:l|le|lp|v|ve|vp) exit
  fe(?:clear|hold|raise|test)except fe[gs]et(?:env|exceptflag|round) feupdateenv ffs(?:imax|l|ll)? fork free
  l?gamma[fl]?_r imaxabs r?index isascii
  isw?(?:alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit) ll?abs malloc
  mem(?:chr|cmp|cpy|move|pcpy|set) posix_memalign realloc stpn?cpy strn?(?:casecmp|cat|cmp|cpy|dup|len)
  strr?chr strc?spn strfmon strftime strpbrk strstr toascii tow?(?:lower|upper) v?(?:f|s|sn)?printf
  v?[fs]?scanf (?:f?printf|f?put[cs]|putchar|fwrite)(?:_unlocked)? linux unix`;

/** The same, but each also has forms with a suffix for other types. */
const C_MATHS = `
  c?a?(?:cos|sin|tan)h? atan2 cabs carg cbrt ceil cimag conj copysign cproj creal c?exp c?log c?log10 c?pow
  c?sqrt drem erfc? exp10 exp2 expm1 fabs fdim finite floor fma fmax fmin fmod frexp [lt]?gamma hypot ilogb
  isinf isnan [jy][01n] ldexp l{0,2}rint l{0,2}round log1p log2 logb modf nan nearbyint nextafter nexttoward
  pow10 remainder remquo roundeven scalb scalbl?n signbit significand sincos trunc`;

/** `immintrin.h` declares the intrinsics, and includes `stdlib.h`. */
const C_IMMINTRIN = `
  _.* (?:blkcnt|blksize|caddr|clock|clockid|daddr|dev|l{0,2}div|fsblkcnt|fsfilcnt|fsid|gid|id|ino|key)_t
  (?:l?off|max_align|mode|nlink|pid|pthread.*|ptrdiff|quad|register|sigset|s?size|suseconds|timer?|uid|wchar)_t
  u_(?:char|short|int|long|quad_t|int[0-9]+_t) u(?:short|int|long) (?:BIG|LITTLE|PDP)_ENDIAN BYTE_ORDER
  EXIT_(?:FAILURE|SUCCESS) FD_(?:CLR|ISSET|SET|SETSIZE|ZERO) MB_CUR_MAX NFDBITS NULL RAND_MAX
  W(?:CONTINUED|EXITED|EXITSTATUS|IF[A-Z]+|NOHANG|NOWAIT|STOPPED|STOPSIG|TERMSIG|UNTRACED) a64l l64a
  arc4random(?:_buf|_uniform)? at_quick_exit atexit ato(?:f|i|l|ll) [bl]e(?:16|32|64)toh
  hto[bl]e(?:16|32|64) bsearch (?:clear|get|put|set|unset)env l{0,2}div
  (?:[dejlmns]rand48|lcong48|seed48|s?rand|s?random|initstate|setstate|q?[efg]cvt)(?:_r)? fd_mask fd_set
  getloadavg getsubopt mblen mbstowcs mbtowc mk[ds]?temps? offsetof on_exit p?select qsort quick_exit
  reallocarray realpath rpmatch strto(?:d|f|ld|u?l|u?ll|u?q) system valloc wcstombs wctomb`;

/** NEON's intrinsics end in the type of their lanes, and its types in their shape. */
const NEON = `
  v[a-z0-9_]+_(?:[supf]|bf)(?:8|16|32|64|128)(?:_x[234])? (?:u?int|poly|b?float)[0-9]+(?:x[0-9]+)*_t`;

/** A function over arrays includes `stddef.h` and `string.h`. */
const C_ARRAYS = `
  NULL offsetof (?:s?size|ptrdiff|wchar|max_align|locale)_t explicit_bzero memccpy
  str(?:coll|xfrm|error|n?casecmp)(?:_[lr])? strtok(?:_r)? strsep strsignal`;

const C_HEADERS: Record<string, string> = { 'immintrin.h': C_IMMINTRIN, 'arm_neon.h': NEON };

/** A function with intrinsics imports their whole module. */
const RUST_INTRINSICS = `_.* ${NEON}`;

const RUST = `
  _ abstract as async await become box break const continue crate do dyn else enum extern false final fn for
  gen if impl in let loop macro main match mod move mut override priv pub ref return self Self static struct
  super trait true try type typeof unsafe unsized use virtual where while yield`;

/** With the globals that the code calls, and those that TypeScript keeps for a CommonJS module. */
const TYPESCRIPT = `
  arguments await BigInt break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let Math new null
  package private protected public return static super switch this throw true try typeof undefined var void
  while with yield exports require globalThis __esModule`;

/** With the built-in types that the code uses. */
const PYTHON = `
  False None True and as assert async await break class continue def del elif else except finally for from
  global if import in int is lambda list nonlocal not or pass raise return try while with yield __debug__`;

/** Most tools read a Verilog file as SystemVerilog, or can be set to. The last three are Icarus Verilog's own. */
const VERILOG = `
  accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin
  bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking
  cmos config const constraint context continue cover covergroup coverpoint cross deassign default defparam
  design disable dist do edge else end endcase endchecker endclass endclocking endconfig endfunction
  endgenerate endgroup endinterface endmodule endpackage endprimitive endprogram endproperty endsequence
  endspecify endtable endtask enum event eventually expect export extends extern final first_match for force
  foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins
  illegal_bins implements implies import incdir include initial inout input inside instance int integer
  interconnect interface intersect join join_any join_none large let liblist library local localparam logic
  longint macromodule matches medium modport module nand negedge nettype new nexttime nmos nor
  noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority
  program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand
  randc randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos
  rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared sequence
  shortint shortreal showcancelled signed small soft solve specify specparam static string strong strong0
  strong1 struct super supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout time
  timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique
  unique0 unsigned until until_with untyped use uwire var vectored virtual void wait wait_order wand weak
  weak0 weak1 while wildcard wire with within wor xnor xor bool wone wreal`;

const RESERVED: Record<LanguageId, string> = {
  c: `${C_KEYWORDS} ${C_STDINT} ${C_BUILT_INS} ${anyOf(C_MATHS)}(?:f|l|[fd](?:16|32|64|128)x?)?`,
  rust: RUST,
  typescript: TYPESCRIPT,
  python: PYTHON,
  verilog: VERILOG,
};

/** What a request adds to the names that its language always has. */
export interface NameContext {
  target: Target;
  hasArrays?: boolean;
  tables?: boolean;
}

export function isReserved(
  name: string,
  language: LanguageId,
  { target, hasArrays, tables }: NameContext,
): boolean {
  const { needs, vector } = TARGET_SPECS[target];
  const added = [
    language === 'c' && C_HEADERS[needs?.header ?? ''],
    language === 'c' && hasArrays && C_ARRAYS,
    language === 'rust' && vector && RUST_INTRINSICS,
    language === 'rust' && hasArrays && 'K',
    language === 'typescript' && tables && 'Number',
  ];
  return new RegExp(`^${anyOf([RESERVED[language], ...added.filter(Boolean)].join(' '))}$`).test(name);
}
