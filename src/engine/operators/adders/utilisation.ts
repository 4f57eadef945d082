import type { Format } from '../sizes.ts';
import type { CatalogueEntry } from '../unit.ts';

export const POWERS_OF_TWO: Format = { width: 32, sizes: [8, 16, 32] };

export const sizeFor = ({ sizes }: Format, pixel: number) => sizes.find((size) => size >= pixel) as number;

/** The share of a word, in percent, that pixels fill in the smallest lanes that hold them. */
export function utilisation(format: Format, pixel: number): number {
  return (100 * Math.floor(format.width / sizeFor(format, pixel)) * pixel) / format.width;
}

export const UTILISATION: CatalogueEntry = {
  id: 'khan-formats',
  title: 'Why 40 bits?',
  summary:
    'Pixels have 8, 10, 12 or 16 bits. Lane widths that are powers of two leave many bits of a word unused.',
  signs: ['unsigned'],
  parameters: () => [{ name: 'pixel', min: 1, max: POWERS_OF_TWO.width }],
};
