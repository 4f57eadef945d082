import { max } from 'd3-array';
import { CHARACTER_WIDTH, READABLE_TEXT } from '../../drawing/shapes.ts';
import type { DiagramNode } from './data.ts';
import { isLogicGate, MARGINS, type Placed } from './symbols.ts';

/** The text inside a part, and the size that it gives the part. */

export interface CaptionStyle {
  /** A value stands beside its name, and not under it, if both fit in this width. Ports, registers and multiplexers are thin. */
  thinUpTo: number;
  othersUpTo: number;
  /** A longer value is cut short. */
  characters: number;
}

export const LINE_HEIGHT = 12.5;
export const PADDING = 2.5;
export const BESIDE_NAME = 6;
const GATE_HEIGHT = 44;
/** Room is given in steps, so that a small change in a value seldom moves anything. */
const CHARACTERS_IN_A_STEP = 2;

/** An estimate for bold text, in which capitals are wide and spaces narrow. */
export function nameWidth(name: string): number {
  const count = (pattern: RegExp) => name.match(pattern)?.length ?? 0;
  return READABLE_TEXT * (0.6 * name.length + 0.13 * count(/[A-Zmw]/g) - 0.27 * count(/[ ,|ijlrtf]/g));
}

export const valueWidth = (characters: number) => characters * READABLE_TEXT * CHARACTER_WIDTH;

export function valueLines(lines: string[], { characters }: CaptionStyle): string[] {
  return lines.map((line) => (line.length > characters ? `${line.slice(0, characters - 1)}…` : line));
}

function roomForValue({ texts }: DiagramNode, style: CaptionStyle): number {
  const longest = max(valueLines(texts.flat(), style), (line) => line.length) ?? 0;
  return valueWidth(CHARACTERS_IN_A_STEP * Math.ceil(longest / CHARACTERS_IN_A_STEP));
}

export function isOneLine(node: DiagramNode, style: CaptionStyle): boolean {
  const { name, symbol, texts, isGate } = node;
  const isThin = symbol === 'port' || symbol === 'register' || symbol === 'multiplexer';
  const fits = nameWidth(name) + roomForValue(node, style) <= (isThin ? style.thinUpTo : style.othersUpTo);
  return fits && !isGate && texts[0].length === 1;
}

export function sizeOf(node: DiagramNode, style: CaptionStyle): Placed {
  const { name, symbol, texts } = node;
  const value = roomForValue(node, style);
  const [text, lines] = isOneLine(node, style)
    ? [nameWidth(name) + BESIDE_NAME + value, 1]
    : [Math.max(nameWidth(name), value), 1 + texts[0].length];
  const { left, right, top } = MARGINS[symbol];
  const width = Math.max(symbol === 'adder' ? 56 : 36, left + text + right);
  return {
    x: 0,
    y: 0,
    width,
    height: isLogicGate(symbol) ? GATE_HEIGHT + top / 2 : top + lines * LINE_HEIGHT + 2 * PADDING,
    pinsAvoid: symbol === 'adder' ? 11 : 0,
    outputRange: isLogicGate(symbol) ? 0 : width / 2 - 15,
  };
}
