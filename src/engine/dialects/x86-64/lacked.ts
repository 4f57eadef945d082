/** Real instructions that have no form here, so that they are not taken for typos. A name that has a form is never looked up. */
const FAMILIES: [family: string, names: string][] = [
  [
    'x87 floating point',
    `fi?(?:ld|st|stp|sttp|add|sub|subr|mul|div|divr|com|comp)p?(?:[st]|ll)? fu?com(?:i|ip|p|pp)? fcmovn?(?:b|e|be|u) fld(?:1|z|pi|l2[et]|l[gn]2|cw|env)
    f(?:abs|chs|sqrt|sin|cos|sincos|pa?tan|prem1?|rndint|scale|xtract|yl2x|yl2xp1|2xm1|xch|xam|tst|freep?|nop|bld|bstp|rstor|(?:in|de)cstp)
    fn?(?:init|clex|st[cs]w|stenv|save) f?wait`,
  ],
  ['string compares', 'v?pcmp[ei]str[im]'],
  [
    'cryptography',
    'v?aes(?:(?:enc|dec)(?:last)?|imc|keygenassist) v?pclmul(?:[lh]q[lh])?qdq sha(?:1|256)(?:rnds[24]|nexte|msg[12])',
  ],
  ['checksums', 'crc32'],
  ['ADX', 'ad[co]x'],
  ['atomic memory access', 'cmpxchg(?:8|16)b'],
  ['half-precision floats', 'vcvtph2ps vcvtps2ph'],
  ['the floating-point control register', 'v?(?:ld|st)mxcsr'],
  ['table look-up', 'xlat'],
  [
    'decimal arithmetic and other 32-bit instructions',
    'aa[adms] da[as] bound into (?:push|pop)ad? (?:push|pop)fd arpl jcxz',
  ],
  [
    '3DNow!',
    'femms pf(?:add|subr?|mul|p?n?acc|max|min|cmp(?:eq|g[et])|rcp(?:it[12])?|rsq(?:rt|it1)|2i[dw]) pi2f[dw] pavgusb pmulhrw pswapd',
  ],
  ['SSE4a', 'extrq insertq movnts[sd]'],
  [
    'AVX-512',
    `kadd[bwdq] vp(?:lzcnt|conflict)[dq] vperm[it]2p[sd] v(?:compress|expand|blendm)p[sd] vp?scatter[dq](?:[dq]|p[sd])
    v(?:extract|insert|broadcast|shuf)[if](?:32|64)x[248] vpmovu?s[wdq][bwd] vpbroadcastm(?:b2q|w2d)
    vp(?:abs|max[su]|min[su]|mull)q vpdp(?:bus|wss)ds? vpmadd52[lh]uq vdbpsadbw
    v(?:rcp14|rsqrt14|rndscale|scalef|getexp|getmant|range|reduce|fixupimm|fpclass)[ps][sd] vcvtt?[ps][sd]2(?:u[dq]q|qq|usi) vcvt(?:u[dq]q|qq|usi)2[ps][sd]`,
  ],
  [
    'system control',
    `int1? iretd? in out insd? outsd? cli sti cpuid rdtscp? rdpmc rdpid rdrand rdseed (?:rd|wr)(?:msr|[fg]sbase|pkru) sys(?:enter|exit|ret) swapgs
    [ls][gil]dt [ls]tr [ls]msw lar lsl ver[rw] l[defgs]s clts invd wbinvd invlpg x[gs]etbv f?x(?:save|rstor)(?:opt|[cs])?(?:64)? monitor mwait
    clflush(?:opt)? clwb [lms]fence prefetch(?:w|t[012]|nta)? x(?:begin|end|abort|test) retf lret ljmp lcall ud[01] serialize`,
  ],
];

/** A name may come with a repeat prefix, and with the size suffix of AT&T syntax. */
const PATTERNS = FAMILIES.map(([family, names]) => ({
  family,
  pattern: new RegExp(`^(?:rep )?(?:${names.split(/\s+/).join('|')})[bwlq]?$`),
}));

export function familyLacked(mnemonic: string): string | undefined {
  return PATTERNS.find(({ pattern }) => pattern.test(mnemonic))?.family;
}
