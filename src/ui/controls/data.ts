export interface Table {
  caption: string;
  /** The first row holds the headings, and the first column names each row. */
  rows: string[][];
  /** The first column that is set in the monospace face. By default none is. */
  monoFrom?: number;
  /** The row that the narration is about, counted from the first below the headings. */
  current?: number;
}
