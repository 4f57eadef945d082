export const MASK_OPERATIONS = ['pex', 'pdep', 'grp', 'bex-rot'] as const;
export type MaskOperation = (typeof MASK_OPERATIONS)[number];
