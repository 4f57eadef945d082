export interface DotsPanel {
  kind: 'dots';
  title: string;
  columns: number;
  /** The columns in each lane. */
  laneBits: number;
  /**
   * A character for each cell, lowest first: 0, 1 or T; o or i if it is an inverted 0 or 1; C for a constant 1; a dot
   * for a cell that is switched off; a space for none. `marked` has a * for each cell that is traced or changed.
   */
  levels: {
    name: string;
    rows: string[];
    marked?: string[];
    hues?: (number | undefined)[][];
    labels?: string[];
  }[];
}
