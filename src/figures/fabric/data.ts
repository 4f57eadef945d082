import type { Edit } from '../../ui/form/data.ts';
import type { Action } from '../data.ts';

export interface FabricBlock {
  hue?: number;
  /** As in a `DotsPanel`, a row for each bit of b, with a's lowest bit first. */
  cells: string[];
  /** Whether each correction bit enters here, and its value: those of a, of b and of both. */
  corrections: (number | undefined)[];
  /** In the order Ma, Mb, Cl, Cr, Ct, Cb. */
  bits: { name: string; isOn: boolean; isWrong: boolean; action: Action }[];
  /** The stage of its multiplier that its first column of cells is. */
  firstStage: number;
  output: string;
}

export interface FabricPanel {
  kind: 'fabric';
  title: string;
  side: number;
  /** Row by row. */
  blocks: FabricBlock[];
  areas: { left: number; top: number; across: number; down: number; hue?: number; isRefused: boolean }[];
  /** The edit for a drag from one block to another. */
  joins: Edit[][];
}
