import { asListing, isDisassembly } from '../assembler/listing/disassembly.ts';

/** Tells from its text alone what machine a listing is for, so that no table need be loaded. */

const ATT =
  /%(?:[re]?[a-d]x|[a-d][lh]|[re]?(?:[sd]i|[sbi]p)l?|r\d+[bwd]?|[xyz]?mm\d+|k[0-7])\b|^[ \t]*[a-z]+[ \t]+\$\d/im;
const NASM =
  /^[ \t]*(?:\[?(?:section|segment|global|extern|default|bits)[ \t]|%\w|(?:[\w.]+:?[ \t]+)?(?:d[bwdq]|res[bwdq]|equ|times)[ \t]+[^\s,])|\b(?:byte|[dqoy]?word)[ \t]*\[/im;
const GNU =
  /\b(?:ptr|offset)[ \t]|\brip\b|^[ \t]*(?:[\w.$]+:[ \t]*)?\.\w+(?![\w:])|^[ \t]*(?:\.L\w+|\d+):|\):/im;

/** Plain Intel code with no mark of either assembler is read as NASM's, as textbooks write it. */
export function x86SyntaxOf(source: string): 'AT&T' | 'Intel' | 'NASM' {
  const code = source.replace(/"[^"\n]*"|(?:[#;]|\/\/).*/g, '');
  const declared = code.search(/\.intel_syntax\b/);
  if (
    ATT.test(declared < 0 ? code : code.slice(0, declared)) ||
    (declared < 0 && code.includes('.att_syntax'))
  )
    return 'AT&T';
  return declared >= 0 || (GNU.test(code) && !NASM.test(code)) ? 'Intel' : 'NASM';
}

export interface Recognised {
  /** Such as "x86-64, in AT&T syntax". */
  name: string;
  /** Absent for a language that Bitloom does not run. */
  isa?: string;
  /** The bits in a register, where the set has a choice and the text shows it. */
  width?: number;
}

const LINES_READ = 400;
const LONGEST_LINE = 200;

/** What only one machine's instructions have, mostly its registers' names. The first that matches a line gets its vote. */
const MARKS: [machine: string, pattern: RegExp][] = [
  ['MIPS', /\$(?:[atsv]\d|zero|ra|sp|fp)\b/],
  [
    'x86-64',
    /\b(?:[re][a-d]x|[re](?:[sd]i|[sbi]p)|r(?:[89]|1[0-5])[bwd]|[xyz]?mm\d+)\b|%(?:[a-d][lhx]|r\d+)\b|\s[a-d][lhx],/,
  ],
  [
    'riscv',
    /\b(?:a[0-7]|t[0-6]|ra|zero)\b|\((?:sp|s\d+|x\d+)\)|^(?:ecall|v\w+\.[vwm][\w.]*|(?:add|s[lr][la]|and|x?or|slt)iw?|l[ia]|mv|b(?:eq|ne|lt|ge)[uz]?\s+x\d+,)(?:\s|$)/,
  ],
  [
    'aarch64',
    /\b(?:w\d+|[wx]zr|v\d+\.\d*[bhsd])\b|\[(?:x\d+|sp)\b|^(?:b\.\w\w|f\w+\s+[sd]\d+,|(?:mov|lsl|lsr|asr|eor|orr|cmp|cbn?z|madd|[su]bfx|rbit|rev|csel)\s+x\d+)|\bx\d+,\s*(?:#|[la]s[lr]\b)/,
  ],
  ['32-bit ARM', /^(?:bx\s+lr|(?:push|pop|ldm\w*|stm\w*)\s.*\{)/],
  [
    'C',
    /^(?:#include|(?:static|unsigned|void|int|u?int\d+_t|float|double|long|char|__m\d+\w?)\b.*[({;]|#define|typedef\b|return\b.*;|(?:for|if|while)\s*\()|[&|^+-]=|<<|>>|=.*;$|\w\s*[&|^]\s*[\w(~-]/,
  ],
];

function riscvWidthOf(code: string): number | undefined {
  const [, stated] = /\.attribute\s+\w+,\s*"rv(32|64)/.exec(code) ?? [];
  if (stated) return Number(stated);
  if (/^\s*(?:[ls]d|lwu|sext\.w|(?:addi?|sub|s[lr][la]i?|mul|divu?|remu?)w)\s/im.test(code)) return 64;
  // Saving the return address as a word, or a course simulator's calls, means 32 bits.
  return /^\s*(?:[ls]w\s+(?:ra|x1)\b|ecall|(?:un)?zip\s)/im.test(code) ? 32 : undefined;
}

export function recognise(source: string): Recognised | undefined {
  const listing = asListing(source.slice(0, 250 * LINES_READ));
  const lines = listing
    .toLowerCase()
    .split('\n')
    .map((line) => line.slice(0, LONGEST_LINE));
  const instructions = lines
    .map((line) =>
      line
        .replace(/^\s*[\w.$]+:/, '')
        .replace(/\/\/.*|\s[#;]\s.*|^\s*(?:;|#(?!include)).*/, '')
        .trim(),
    )
    .filter((line) => /^(?:#?[a-z_]\w*[\w.]*(?:[\s(]|$)|[(~].*[&|^])/.test(line) && !line.endsWith(':'))
    .slice(0, LINES_READ);
  const votes = instructions.map((line) => MARKS.find(([, pattern]) => pattern.test(line))?.[0]);
  const countOf = (machine: string) => votes.filter((vote) => vote === machine).length;
  const [machine] = MARKS.map(([name]) => name).sort((one, other) => countOf(other) - countOf(one));
  // One return is enough to tell ARM, whose registers look like those of many of the papers' machines.
  const isSure =
    countOf(machine) > 0 && (4 * countOf(machine) >= instructions.length || machine === '32-bit ARM');
  if (countOf('32-bit ARM') > 0 && machine === 'aarch64') return { name: '32-bit ARM' };
  if (!isSure) return undefined;
  if (machine === 'aarch64') return { name: 'AArch64', isa: machine };
  if (machine === 'riscv') {
    const width = riscvWidthOf(lines.join('\n'));
    return { name: width ? `${width}-bit RISC-V` : 'RISC-V', isa: machine, width };
  }
  if (machine !== 'x86-64') return { name: machine, isa: machine === 'C' ? 'c' : undefined };
  if (instructions.some((line) => /^(?:push|pop)l?\s+%?e\w\w\b/.test(line)))
    return { name: '32-bit x86', isa: 'x86' };
  return { name: `x86-64 in ${x86SyntaxOf(isDisassembly(source) ? listing : source)} syntax`, isa: machine };
}
