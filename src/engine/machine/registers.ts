import { BitloomError, type Place } from '../errors.ts';
import { MAX_NAMED_REGISTERS } from '../limits.ts';
import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import type { Register } from './operation.ts';
import type { RegisterFile } from './program.ts';

/** A dialect's registers, and those that a listing names for itself, such as `rs` or `t1`. */
export class Registers {
  /** The whole registers, each at its index. */
  readonly all: Register[] = [];
  readonly parts: Register[] = [];
  private readonly byName = new Map<string, Register>();
  private readonly files: RegisterFile[];
  private readonly builtIn: number;
  private readonly isClosed: boolean;

  constructor(files: RegisterFile[], isClosed = false) {
    this.files = files;
    this.isClosed = isClosed;
    for (const { names, labels, width, fixedAt } of files) {
      for (const [index, name] of names.entries()) this.add(name, width, fixedAt?.[index], labels?.[index]);
    }
    for (const { name, of, width, ...part } of files.flatMap((file) => file.parts ?? [])) {
      const register = { ...this.named(of), name, label: undefined, width, part };
      this.parts.push(register);
      this.byName.set(name, register);
    }
    this.builtIn = this.all.length;
  }

  private add(name: string, width: number, fixed?: bigint, label?: string): Register {
    // Every register has the same fields, which keeps the machine's loop quick.
    const register: Register = {
      kind: 'register',
      index: this.all.length,
      name,
      label,
      width,
      fixed,
      part: undefined,
    };
    this.all.push(register);
    this.byName.set(name, register);
    return register;
  }

  /** A register that a compiler makes. Its name must be new, and in lower case. */
  declare(name: string, width: number, label: string): Register {
    return this.add(name, width, undefined, label);
  }

  /** Lets inputs use another name for a register. Its case matters. */
  alias(name: string, register: Register): void {
    this.byName.set(name, register);
  }

  /** Forgets the names added since there were `count` registers: a reading that failed must leave none behind. */
  truncate(count: number): void {
    for (const { name } of this.all.splice(count)) this.byName.delete(name);
  }

  /** What each register holds before any input is set. */
  startingValues(): bigint[] {
    const starts = this.files.flatMap(({ names, startsAt }) => names.map(() => startsAt));
    return this.all.map(({ fixed, index }) => fixed ?? starts[index] ?? 0n);
  }

  isInvented({ index }: Register): boolean {
    return index >= this.builtIn;
  }

  find(name: string): Register | undefined {
    return this.byName.get(name) ?? this.byName.get(name.toLowerCase());
  }

  /** Why a name cannot be a register, or undefined if it can. */
  validationError(typed: string): string | undefined {
    const name = typed.toLowerCase();
    if (this.find(typed)) return undefined;
    // `r64` is a slip, not a name of the user's own.
    const file = this.files.find(({ names }) => names[0].replace(/\d+$/, '') === name.replace(/\d+$/, ''));
    if (file && /\d$/.test(name)) {
      const unpadded = name.replace(/(?<=\D)0+(?=\d)/, '');
      const hint = file.names.includes(unpadded) ? didYouMean(unpadded, file.names) : '';
      const bounds = `they run from ${file.names[0]} to ${file.names.at(-1)}`;
      return `There is no register ${quoted(typed)}: ${bounds}.${hint}`;
    }
    if (this.isClosed || !/^[a-z_]\w{0,31}$/.test(name))
      return `${quoted(typed)} is not a register.${didYouMean(name, [...this.byName.keys()])}`;
    if (this.all.length - this.builtIn < MAX_NAMED_REGISTERS) return undefined;
    return `${quoted(typed)} is past the limit of ${MAX_NAMED_REGISTERS} registers with names of your own.`;
  }

  /** Any name that is not yet a register becomes one, in the first file. */
  named(name: string, place?: Place): Register {
    const validationError = this.validationError(name);
    if (validationError) throw new BitloomError(validationError, place);
    return this.find(name) ?? this.add(name.toLowerCase(), this.files[0].width);
  }

  /** A register that the user can give a value. */
  settable(name: string): Register {
    const register = this.named(name);
    if (register.fixed === undefined) return register;
    throw new BitloomError(`${register.name} always reads ${register.fixed}, and cannot be set.`);
  }
}
