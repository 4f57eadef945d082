import { numbered } from '../assembler/dialect.ts';
import { range } from '../bits/word.ts';
import { MIXES, transposeSquare } from './transpose.ts';

/** The pixel padding of MPEG-4, on PLX. A gap takes the average of its two borders, or its only border. */

/** Carries the latest pixel inside the object along the lines, and notes whether there has been one. */
function sweep(lines: string[], masks: string[], order: number[], [pixel, seen]: string[]) {
  const [first] = order;
  const pixels = range(8).map((line) => (line === first ? lines[line] : `${pixel}${line}`));
  const seens = range(8).map((line) => (line === first ? masks[line] : `${seen}${line}`));
  const code = order
    .slice(1)
    .flatMap((line, index) => [
      `andcm t,${pixels[order[index]]},${masks[line]}`,
      `or ${pixels[line]},${lines[line]},t`,
      `or ${seens[line]},${seens[order[index]]},${masks[line]}`,
    ]);
  return { pixels, seens, code };
}

/** One pass down eight lines, which are 0 outside their masks. It leaves in g7 the lanes that had any pixel. */
export function padPass(lines: string[], masks: string[], results: string[]): string[] {
  const forward = sweep(lines, masks, range(8), ['f', 'g']);
  const backward = sweep(lines, masks, range(8).reverse(), ['b', 'h']);
  const averages = range(8).flatMap((line) => [
    `andcm t,${backward.pixels[line]},${forward.seens[line]}`,
    `or t,t,${forward.pixels[line]}`,
    `andcm u,${forward.pixels[line]},${backward.seens[line]}`,
    `or u,u,${backward.pixels[line]}`,
    `paverage.1 ${results[line]},t,u`,
  ]);
  return [...forward.code, ...backward.code, ...averages];
}

/** Pads the block in x0 to x7, whose masks are in m0 to m7, and leaves it in x0 to x7. */
export function padBlock(firstIsRightmost: boolean): string[] {
  const [x, m, y] = ['x', 'm', 'y'].map((prefix) => numbered(prefix, 8));
  const turn = (from: string[], to: string[]) =>
    transposeSquare(from, to, { mix: MIXES.plx, elementBits: 8, firstIsRightmost });
  return [
    ...padPass(x, m, y),
    ...turn(y, x),
    ...turn(new Array(8).fill('g7'), m),
    ...padPass(x, m, y),
    ...turn(y, x),
  ];
}
