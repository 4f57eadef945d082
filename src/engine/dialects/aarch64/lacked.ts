/** Real instructions that have no form here, so that they are not taken for typos. A name that has a form is never looked up. */
const FAMILIES: [family: string, names: string][] = [
  [
    'atomic memory access',
    `(?:ld|st)(?:add|clr|eor|set|[su]max|[su]min)a?l?[bh]? (?:casp?|swp)a?l?[bh]? lda?x(?:r[bh]?|p) stl?x(?:r[bh]?|p)
    ldapr[bh]? ldapurs?[bhw]? stlur[bh]? ldlar[bh]? stllr[bh]? ld64b st64b(?:v0?)? clrex`,
  ],
  ['checksums', 'crc32c?[bhwx]'],
  [
    'cryptography',
    'aes(?:[de]|i?mc) sha1(?:[chmp]|su[01]) sha(?:256|512)(?:h2?|su[01]) sm3(?:ss1|tt[12][ab]|partw[12]) sm4e(?:key)? eor3 bcax rax1 xar',
  ],
  [
    'system control',
    'mrs msr sysl? dc ic at tlbi eret(?:a[ab])? hvc smc drps dcps[123] esb psb tsb sb dgh wf[ei]t clearbhb',
  ],
  ['flag manipulation', 'cfinv rmif setf(?:8|16) axflag xaflag'],
  ['pointer authentication', '(?:pac|aut)[id]z?[ab](?:1716)? pacga xpac[id] bl?ra[ab]z? ldra[ab]'],
  ['memory tagging', 'irg gmi addg subg subps? cmpp ldgm? stz?2?g stz?gm stgp'],
  ['memory copying', 'cpyf?[pme](?:[rw]?t)?(?:[rw]?n)? setg?[pme]t?n?'],
  ['common short sequence compression', 'ctz'],
  ['matrix multiplication and bfloat16', '(?:s|u|us|bf|f)mmla bfdot bfcvt(?:n[2t]?)? bfmlal[bt]'],
  ['complex numbers', 'fcadd fcmla'],
  ['floating point', 'fjcvtzs frint(?:32|64)[xz] fml[as]l2? facl[et]'],
  [
    'SVE',
    `while(?:l[eost]|g[et]|h[is]|rw|wr) ptrues? pfalse pfirst pnext ptest (?:cnt|(?:[su]q)?(?:inc|dec))[bhwdp] addvl addpl rdvl index movprfx sel
    ld(?:ff|nf|nt)?1(?:r[qo]?)?s?[bhwd] stnt1[bhwd] (?:ld|st)[1-4][bhwd] prf[bhwd] [sup]unpk(?:lo|hi) cmp(?:eq|ne|g[et]|l[eost]|h[is])
    [suf]addv fadda (?:and|or|eor)v c?last[ab] compact splice insr f?cpy fdup dupm brk(?:[abn]|p[ab])s? f?n?m(?:ad|sb) fnml[as]
    (?:f?sub|[suf]div|lsl|lsr|asr)r asrd rev[bhw] cnot n(?:and|or)s? b(?:dep|ext|grp) setffr rdffrs? wrffr cterm(?:eq|ne)
    (?:eor|not|orn|orr)s fcm(?:ne|uo) fcvt(?:lt|x?nt|x) flogb fscale ft(?:mad|smul|ssel) (?:ld|st)1q
    b\\.(?:none|any|first|nfrst|last|nlast|pmore|plast|tcont|tstop)`,
  ],
  [
    'SVE2',
    `(?:[su](?:ab[ad]|add|sub|ml[as]|mul|shl)l|[su](?:add|sub)w|sqdm(?:l[as]|ul)l|(?:ad|sb)cl|fml[as]l|pmull)(?:[bt]|bt|tb)
    (?:r?(?:add|sub)hn|(?:[su]q)?r?shru?n|[su]qxtu?n)[bt] [su](?:[hq]sub|q?r?shl)r eor(?:bt|tb) bsl[12]n nbsl
    (?:sq)?cadd cdot cmla sqrdcmlah hist(?:cnt|seg) n?match`,
  ],
  ['hinted branches', 'bc\\.[a-z]{2}'],
  ['transactional memory', 't(?:start|commit|cancel|test)'],
  ['SME', 'adds[pv]l psel revd [su]clamp smstart smstop (?:[su]|su|us|b?f)mop[as] mova add[hv]a rdsvl zero'],
];

const PATTERNS = FAMILIES.map(([family, names]) => ({
  family,
  pattern: new RegExp(`^(?:${names.split(/\s+/).join('|')})$`),
}));

export function familyLacked(mnemonic: string): string | undefined {
  return PATTERNS.find(({ pattern }) => pattern.test(mnemonic))?.family;
}
