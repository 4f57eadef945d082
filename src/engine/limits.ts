export const MAX_ROUTED_BITS = 2 ** 20;
export const MAX_NETWORK_PORTS = 2 ** 16;
/** For a topology, which lists every switch. The largest Beneš network fits. */
export const MAX_NETWORK_LINKS = 2_200_000;
/** For the n and the m of a Clos network. */
export const MAX_CLOS_SWITCH_PORTS = 2048;
/** For the settings of all passes together, which have an entry for each link in each pass. */
export const MAX_SETTING_ENTRIES = 2 ** 25;
export const MAX_DRAWN_BITS = 256;
export const MAX_TEXT_LENGTH = 1_000_000;
export const MAX_WORKSPACE_BYTES = 4_000_000;
export const MEMORY_BYTES = 16 * 2 ** 20;
export const DEFAULT_MAX_STEPS = 10_000_000;
/** The page keeps a run's whole history, so there the step limit can be raised only so far. */
export const MAX_RECORDED_STEPS = 50_000_000;
export const MAX_NAMED_REGISTERS = 256;
/** Letters are followed, and a permutation is looked for, through this many steps. */
export const MAX_LETTERED_STEPS = 5000;
export const MAX_COMPILED_BITS = 512;
export const MAX_PICTURE_PIXELS = 16 * 2 ** 20;
/** The longest side of a canvas that every browser can draw. */
export const MAX_PICTURE_SIDE = 16_384;
export const MAX_PICTURE_BYTES = 64_000_000;
/** For the text fields beside a picture. */
export const MAX_PROGRAM_LENGTH = 20_000;
export const MAX_LINE_LENGTH = 2000;

export const MAX_TRACED_STEPS = 2_000_000;

export const MAX_PACKETS = 2000;
/** All the arrays in a program's inputs lie between 0x1000 and 0x10000. */
export const MAX_ARRAY_BYTES = 0xf000;
export const MAX_LETTERS = 256;
