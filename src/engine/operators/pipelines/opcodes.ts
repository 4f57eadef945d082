/** The reconfigurable operator's opcodes. Their names and numbers are ours. A new one goes last. */

type Path = 'signed' | 'unsigned' | 'product';

export interface Opcode {
  name: string;
  /** What it does in each lane. */
  does: string;
  path?: Path;
  isSigned?: boolean;
  /** On the signed path, a + b rather than a − b. On the unsigned path, a + b rather than |a − b|. */
  adds?: boolean;
  isAbsolute?: boolean;
  ignoresB?: boolean;
  isHigh?: boolean;
  accumulates?: boolean;
}

const signedPath = { path: 'signed', isSigned: true } as const;
const summing = { accumulates: true } as const;

export const OPCODES: readonly Opcode[] = [
  { name: 'NOP', does: 'nothing' },
  { name: 'ADD.S', does: 'a + b', ...signedPath, adds: true },
  { name: 'SUB.S', does: 'a − b', ...signedPath },
  { name: 'ABS.S', does: '|a|', ...signedPath, adds: true, isAbsolute: true, ignoresB: true },
  { name: 'ADD.U', does: 'a + b', path: 'unsigned', adds: true },
  { name: 'ABSD.U', does: '|a − b|', path: 'unsigned' },
  { name: 'MULL.S', does: 'low half of a × b', path: 'product', isSigned: true },
  { name: 'MULL.U', does: 'low half of a × b', path: 'product' },
  { name: 'MULH.S', does: 'high half of a × b', path: 'product', isSigned: true, isHigh: true },
  { name: 'MULH.U', does: 'high half of a × b', path: 'product', isHigh: true },
  { name: 'DOT.S', does: 'Σ a × b', path: 'product', isSigned: true, ...summing },
  { name: 'DOT.U', does: 'Σ a × b', path: 'product', ...summing },
  { name: 'SUM.U', does: 'Σ (a + b)', path: 'unsigned', adds: true, ...summing },
  { name: 'SAD.U', does: 'Σ |a − b|', path: 'unsigned', ...summing },
  { name: 'SUM.S', does: 'Σ (a + b)', ...signedPath, adds: true, ...summing },
  { name: 'DIFF.S', does: 'Σ (a − b)', ...signedPath, ...summing },
  { name: 'SABS.S', does: 'Σ |a + b|', ...signedPath, adds: true, isAbsolute: true, ...summing },
  { name: 'SAD.S', does: 'Σ |a − b|', ...signedPath, isAbsolute: true, ...summing },
  { name: 'DIFF.U', does: 'Σ (a − b)', path: 'signed', ...summing },
];

/** Only signed digits can hold the difference of unsigned lanes on the signed path. */
export const BINARY_OPCODES = OPCODES.slice(0, -1);
export const OPCODE_BITS = 5;

/** The thesis's control word. A signal that does not matter is 0. */
export function controlWordOf({ path, adds, isAbsolute, isHigh, accumulates }: Opcode) {
  const narrowed = path === 'signed' ? 0b01 : path === 'unsigned' ? 0b11 : 0b00;
  return {
    add: Number(path === 'signed' && adds === true),
    S: Number(isAbsolute === true),
    U: Number(path === 'unsigned' && adds === true),
    H: Number(isHigh === true),
    M3: !accumulates || path === 'unsigned' ? 0b00 : path === 'product' ? 0b01 : 0b10,
    M4: accumulates || !path ? 0b10 : narrowed,
  };
}
