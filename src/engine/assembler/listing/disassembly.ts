/**
 * The output of `objdump -d` and of gdb's `disassemble`, rewritten as a listing. Each line keeps its place and, where there is room,
 * its length, so that messages point into the user's own text.
 */

/** Stands for an address that only the linker would fill in, or that lies in data which a disassembly does not show. */
export const NOT_SHOWN = 'not_shown';

/** No disassembler prints an instruction this long, and the patterns below would take quadratic time on it. */
const LONGEST_INSTRUCTION = 400;

const HEADING = /^[\da-f]{8,16} <.+>:\s*$|^Dump of assembler code for function |^Disassembly of section /m;
const BYTES = String.raw`(?:[\da-f]{2}(?: [\da-f]{2}){0,14}|[\da-f]{4}|[\da-f]{8})(?: *\t| {2,}| *$)`;
const FROM_OBJDUMP = new RegExp(String.raw`^ {0,16}([\da-f]{1,16}):(?:\s{1,8}${BYTES})?\s*`);
const FROM_GDB = new RegExp(
  String.raw`^(?:=>)?\s{0,8}0x([\da-f]{1,16})(?: <[^>]{0,200}>)?:(?:\t${BYTES})?\s*`,
);
const SYMBOL = /^[\da-f]{8,16} <(.+)>:\s*$|^Dump of assembler code for function (.+):\s*$/;
const RELOCATION = /^\s+[\da-f]+: +R_\w+\s+([\w.$]*)/;
const TARGET = /\b(?:0x)?([\da-f]{1,16}) <([^>+]{1,200})(\+\w{1,18})?>$/;
const COMMENT = /\s(?:# |\/\/).*/;
const PLAIN_NAME = /^[a-z_][\w.$]*$/i;
/** What the C library adds to each program, to start and end it. */
const START_UP =
  /^(?:_start|_init|_fini|(?:de)?register_tm_clones|__do_global_dtors_aux|frame_dummy|call_weak_fn|load_gp)$|@plt|^\.plt|_PROCEDURE_LINKAGE/;

export function isDisassembly(source: string): boolean {
  const start = source.slice(0, 20_000);
  return (
    HEADING.test(start) ||
    /^ {0,16}[\da-f]{1,16}:\s{1,8}(?:(?:[\da-f]{2} )+ +|[\da-f]{8} )\s*[a-z]{2}|^\s*0x[\da-f]{4,16} <\+\d+>:/m.test(
      start,
    )
  );
}

interface Line {
  /** Addresses start again in each section of an object file. */
  section: number;
  label?: string;
  instruction?: { address: bigint; column: number; text: string; relocation?: string };
}

function linesOf(texts: string[]): Line[] {
  const hasMain = texts.some((text) => text.includes(' <main>:'));
  let [section, isSkipped] = [0, false];
  let latest: Line['instruction'];
  return texts.map((text): Line => {
    if (text.startsWith('Disassembly of section')) section++;
    const [, inObjdump, inGdb] = SYMBOL.exec(text) ?? [];
    const name = inObjdump ?? inGdb;
    // RISC-V's assembler keeps the labels inside a function as symbols.
    if (name && !/^(?:\.L|\$)/.test(name)) isSkipped = START_UP.test(name) && (hasMain || name !== '_start');
    if (isSkipped) return { section };
    if (name) return { section, label: PLAIN_NAME.test(name) ? name : undefined };
    const relocation = RELOCATION.exec(text)?.[1];
    if (relocation !== undefined) {
      if (latest) latest.relocation ??= relocation;
      return { section };
    }
    const head = FROM_GDB.exec(text) ?? FROM_OBJDUMP.exec(text);
    const rest = head ? text.slice(head[0].length).replace(COMMENT, '').trimEnd() : '';
    if (!head || rest === '') return { section };
    latest = { address: BigInt(`0x${head[1]}`), column: head[0].length, text: rest };
    return { section, instruction: latest };
  });
}

/** Makes an instruction that reads data by its address fail when it is reached, since it would otherwise read other bytes. */
function withoutAddresses(text: string): string {
  return (
    text
      .replace(/^(?:(?:data16|cs)\s+)*nop[wl]?\b.*/, 'nop')
      .replace(/-?(?:0x[\da-f]+|\d+)?\(%rip\)/, `${NOT_SHOWN}(%rip)`)
      .replace(/\[rip(?: ?[-+] ?\w+)?\]/, `[rip+${NOT_SHOWN}]`)
      // A table at a fixed address, which is 0 until the program is linked and lies above 0x400000 afterwards.
      .replace(/(?<!^lea.*)\b0x(?:0(?=\(,)|[46]0[\da-f]{4}(?=\())/, NOT_SHOWN)
      .replace(/(?<!^lea.*)(?<=\[\w+\*\d\+)0x(?:0|[46]0[\da-f]{4})(?=\])/, NOT_SHOWN)
      .replace(/^(adrp\s+\w+,).*/, `$1 ${NOT_SHOWN}`)
      .replace(/^(ldr\w*\s+\w+,) ?\w+ <.*/, `$1 ${NOT_SHOWN}`)
      // No compiler makes the constant 0 with `lui`.
      .replace(/^auipc(\s+\w+,).*|^lui(\s+\w+,) ?(?:0x)?0$/, `lla$1$2 ${NOT_SHOWN}`)
  );
}

export function asListing(source: string): string {
  if (!isDisassembly(source)) return source;
  const texts = source.split(/\n|\r(?!\n)/);
  const lines = linesOf(texts);
  const placed = lines.flatMap(({ section, instruction }) =>
    instruction ? { section, ...instruction } : [],
  );
  const labelAt = (section: number, address: bigint) =>
    `.L${address.toString(16)}${section > 1 ? `_${section}` : ''}`;
  const existing = new Set(placed.map(({ section, address }) => labelAt(section, address)));
  const used = new Set<string>();

  const rewritten = placed.map(({ section, address, text: original, relocation }, index) => {
    if (original.length > LONGEST_INSTRUCTION) return original;
    return withoutAddresses(original).replace(TARGET, (_, digits, symbol, offset) => {
      const target = BigInt(`0x${digits}`);
      const name = (relocation ?? symbol).replace(/@plt$/, '');
      // Until it is linked, a call or a jump on x86 points at the instruction after it.
      const isUnlinked = target - address >= 5n && target === (placed[index + 1]?.address ?? address + 5n);
      if (relocation !== undefined && PLAIN_NAME.test(name)) return name;
      if (isUnlinked) return NOT_SHOWN;
      if (!offset && PLAIN_NAME.test(name)) return name;
      const label = labelAt(section, target);
      used.add(label);
      return existing.has(label) ? label : NOT_SHOWN;
    });
  });

  let next = 0;
  const lineOf = ({ section, label, instruction }: Line, index: number): string => {
    // As in a compiler's listing, a local label beside each function shows that all other labels are functions.
    if (!instruction) return label ? `${label}: .LFB${index}:` : '';
    const own = labelAt(section, instruction.address);
    return (used.has(own) ? `${own}:` : '').padEnd(instruction.column) + rewritten[next++];
  };
  return lines.map((line, index) => lineOf(line, index).padEnd(texts[index].length)).join('\n');
}
