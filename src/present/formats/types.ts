import type { Reading } from '../../engine/formats/options.ts';
import type { Format } from '../../engine/subwords/format.ts';
import type { Bar } from '../../figures/bars/data.ts';
import type { FormatFigure } from '../../figures/format/data.ts';
import type { FormatsSetup } from './setup.ts';

export interface PageLink {
  label: string;
  page: string;
  state: Record<string, string | number>;
}

/** What one view adds to the format and its values. */
export interface ViewParts {
  figure?: FormatFigure;
  /** The step that it opens at, if not the first. */
  opensAt?: number;
  links?: PageLink[];
  /** For Unpack. */
  data?: {
    sentence: string;
    reading: Reading;
    readings: Reading[];
    length: number;
    /** As the text of the values, and field by field. */
    values: string;
    rows: [name: string, value: string][];
  };
  /** For Arrays: the words that each scheme needs. */
  bars?: Bar[];
  /** For Choose: the layout that it found, as a list. */
  choice?: string;
  code?: { text: string; fileName: string; sentence: string };
}

export interface FormatsView extends ViewParts {
  /** The names of the structs in the text. If the one that is read has a mistake, its problem carries them instead. */
  structs: string[];
  view: FormatsSetup['view'];
  format: Format;
  /** How its text was read. */
  reading: string;
  /** The text of each field's value, and whether they are only examples. */
  values: string[];
  areExamples: boolean;
  /** The values, packed. */
  whole: bigint;
  /** The packed values as a number and as bytes. */
  packedText: string;
  /** Names that have a value, and are no field of this format. */
  strays: string[];
  /** For Choose: all that the format's fields can hold. */
  ranges?: string;
}
