import { CODE_START, DATA_START, INSTRUCTION_BYTES } from './addressSpace.ts';
import { Misfit } from './instructionSet.ts';
import type { Position } from './symbols.ts';

/** Each section starts at a multiple of this, which is a page, so that any alignment inside it holds. */
export const MAX_ALIGNMENT = 4096;

/** Compiler Explorer leaves out `.align`, and a vector constant needs it. */
const CONSTANT_ALIGNMENT = 64;

/** What only a debugger, a linker or an exception handler reads. */
const UNUSED_SECTION =
  /^\.(?:z?debug|note|comment|eh_frame|gcc_except_table|llvm|stack_sizes|gnu\.(?!linkonce)|GCC\.|riscv\.attr|ARM\.attr)/;

interface Section {
  kind: 'code' | 'data' | 'unused';
  address?: number;
  /** Of its data. All sections' instructions lie together, apart from any data. */
  size: number;
  /** In a section of code: the positions that wait to see whether an instruction or data comes next. */
  waiting: { position: Position; isConstant: boolean }[];
  /** For each instruction, in order: gives it and its labels their addresses. */
  instructions: (() => void)[];
}

/** Gives each label, instruction and piece of data of a listing its position. */
export class Sections {
  private readonly byName = new Map<string, Section>();
  private readonly code = { address: CODE_START };
  private current = this.named('.text');
  private previous = this.current;
  private readonly pushed: Section[] = [];
  private dataBytes = 0;

  private codeBytes = 0;

  private named(name: string, flags = ''): Section {
    const isCode = /^\.text\b|^\.(?:init|fini)$/.test(name) || /^"[a-z]*x/i.test(flags);
    const kind = UNUSED_SECTION.test(name) ? 'unused' : isCode ? 'code' : 'data';
    if (!this.byName.has(name)) this.byName.set(name, { kind, size: 0, waiting: [], instructions: [] });
    return this.byName.get(name) as Section;
  }

  get isUnused(): boolean {
    return this.current.kind === 'unused';
  }

  switchTo(name: string, flags?: string): void {
    [this.previous, this.current] = [this.current, this.named(name, flags)];
  }

  push(): void {
    this.pushed.push(this.current);
  }

  /** `.popsection`, or with nothing pushed, `.previous`. */
  goBack(isPop: boolean): void {
    [this.previous, this.current] = [this.current, (isPop && this.pushed.pop()) || this.previous];
  }

  /**
   * The position of whatever comes next. Compiler Explorer leaves out the section directives, so in a section of code that may
   * be data as well.
   */
  here(label = ''): Position {
    const { current } = this;
    const position = { section: current, offset: current.size };
    if (current.kind === 'code') current.waiting.push({ position, isConstant: /^\.LC/.test(label) });
    return position;
  }

  align(bytes: number): void {
    const before = this.current.size;
    this.current.size = Math.ceil(before / bytes) * bytes;
    this.grow(this.current.size - before);
  }

  private grow(bytes: number): void {
    this.dataBytes += bytes;
    const room = CODE_START - DATA_START;
    if (this.dataBytes + MAX_ALIGNMENT * this.byName.size > room + MAX_ALIGNMENT && bytes > 0)
      throw new Misfit(`The listing’s data is past the limit of ${room / 2 ** 20} MiB.`);
  }

  addData(bytes: number): Position {
    const { current } = this;
    if (current.waiting.some(({ isConstant }) => isConstant)) this.align(CONSTANT_ALIGNMENT);
    const position = { section: current, offset: current.size };
    for (const waiting of current.waiting.splice(0)) Object.assign(waiting.position, position);
    current.size += bytes;
    this.grow(bytes);
    return position;
  }

  /** Its offset is filled in by `finish`. */
  addInstruction(): Position {
    if (this.current.kind !== 'code')
      throw new Misfit('This is in a section of data. Put .text before the instructions.');
    const position = this.here();
    this.endCodeAt(this.current, INSTRUCTION_BYTES);
    return position;
  }

  private endCodeAt(section: Section, bytes: number): void {
    const waiting = section.waiting.splice(0);
    section.instructions.push(() => {
      for (const { position } of waiting)
        Object.assign(position, { section: this.code, offset: this.codeBytes });
      this.codeBytes += bytes;
    });
  }

  /** Once `finish` has been called: the end of the section that holds an address. */
  endOfDataAt(address: number): number {
    const holding = [...this.byName.values()].find(
      ({ address: start = 0, size }) => address >= start && address < start + size,
    );
    return holding ? (holding.address ?? 0) + holding.size : address;
  }

  /** Gives out the addresses. Returns the number of bytes from `DATA_START` to the end of the data. */
  finish(): number {
    let end = DATA_START;
    for (const section of this.byName.values()) {
      this.endCodeAt(section, 0);
      for (const place of section.instructions) place();
      section.address = section.size === 0 ? end : Math.ceil(end / MAX_ALIGNMENT) * MAX_ALIGNMENT;
      end = section.address + section.size;
    }
    return end - DATA_START;
  }
}
