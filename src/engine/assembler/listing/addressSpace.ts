/** Where a listing's own things lie. The addresses below `GAP_START` are the caller's. */

/** Nothing may be read or written from here to the stack's end, so a stack that runs away is noticed. */
export const GAP_START = 0x1_0000;
export const STACK_END = 0x4_0000;

/** There is room above it for arguments that a function takes from its caller's frame. */
export const STACK_TOP = 0xf_f000;

export const DATA_START = 0x10_0000;

/** Instructions have addresses, for jump tables and return addresses, but no bytes. */
export const CODE_START = 0xc0_0000;
export const INSTRUCTION_BYTES = 4;
