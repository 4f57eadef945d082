/** The word widths at which the networks and the mask decoder are built as gates. */
export const GATE_WIDTHS = [8, 16, 32, 64];

export type ButterflyDesign = 'butterfly' | 'inverse-butterfly' | 'mask-decoder' | 'pex-pdep' | 'bex';

export const butterflyUnitId = (design: ButterflyDesign, width: number) => `${design}-${width}`;
