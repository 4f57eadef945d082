import { numbered } from '../../assembler/dialect.ts';
import type { Register } from '../../machine/operation.ts';
import type { RegisterFile } from '../../machine/program.ts';
import { Registers } from '../../machine/registers.ts';
import { GENERAL_REGISTERS, WIDTH } from './fields.ts';
import { FLAGS } from './flags.ts';

const alias = (name: string, of: string) => ({ name, of, width: WIDTH, shift: 0, clearsRest: true });

/** The state has long names, so that a listing's variables can be called a, b, c or n. */
export const FILES: RegisterFile[] = [
  { names: numbered('r', GENERAL_REGISTERS), width: WIDTH, parts: [alias('sp', 'r13'), alias('lr', 'r14')] },
  { names: [FLAGS], width: 4 },
  { names: ['gbit'], width: 1 },
  { names: numbered('pair', GENERAL_REGISTERS), width: 2 },
];

const BUILT_IN = new Registers(FILES);

export const FLAGS_REGISTER = BUILT_IN.named(FLAGS);
export const G_BIT = BUILT_IN.named('gbit');

/** The values of a register's bit B, which also remembers how it was set. */
export const [ALONE, STATIC, SPECULATIVE] = [0n, 1n, 2n];

export const pairOf = ({ index }: Register) => BUILT_IN.named(`pair${index}`);
