export interface MapPanel {
  kind: 'map';
  title: string;
  side: number;
  /** Row by row, from 0 for black to 255 for white. */
  shades: Uint8Array;
  /** A square that can be dragged: its edit is its corner's `x` and `y`, or the two `fields`, within `reach`. */
  dragged?: { x: number; y: number; side: number; fields?: [string, string]; reach?: [number, number] };
  /** For a map of two operands, where `dragged` is the pair in hand: the value at its top left. Its shades run from blue to red. */
  operandsFrom?: number;
  /** The same key has the same shades, so their drawing can be kept. */
  key?: string;
  /** For each frame, the square that is being tried. */
  tried?: { side: number; corners: [number, number][] };
  paths?: { name: string; points: [number, number][]; isChosen: boolean; stops: number[] }[];
}
