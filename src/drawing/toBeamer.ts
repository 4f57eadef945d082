import type { Palette } from './paint.ts';
import type { VectorImage } from './shapes.ts';
import { texText } from './texText.ts';
import { tikzOf } from './toTikz.ts';

/** A command, and the overlays that draw it, from 1. */
interface Drawn {
  command: string;
  overlays: number[];
}

/** TeX holds a whole frame in memory, so a command that several steps share is written once. Each step keeps its own order. */
function merged(bodies: string[][]): Drawn[] {
  let all: Drawn[] = [];
  for (const [index, body] of bodies.entries()) {
    const places = new Map<string, number[]>();
    for (const [place, { command }] of all.entries())
      places.set(command, [...(places.get(command) ?? []), place]);
    const next: Drawn[] = [];
    let passed = 0;
    for (const command of body) {
      const place = places.get(command)?.find((each) => each >= passed);
      if (place === undefined) {
        next.push({ command, overlays: [index + 1] });
        continue;
      }
      all[place].overlays.push(index + 1);
      while (passed <= place) next.push(all[passed++]);
    }
    all = [...next, ...all.slice(passed)];
  }
  return all;
}

/** Such as `1-3,5`. */
function specificationOf(overlays: number[]): string {
  const firsts = overlays.filter((overlay) => !overlays.includes(overlay - 1));
  const lasts = overlays.filter((overlay) => !overlays.includes(overlay + 1));
  return firsts.map((first, run) => (first === lasts[run] ? first : `${first}-${lasts[run]}`)).join(',');
}

/** One frame, with an overlay for each step. `sentences` are set below the picture. */
export function toBeamer(images: VectorImage[], sentences: string[], palette: Palette): string {
  const [{ title }] = images;
  const { opening, bodies, notes } = tikzOf(images, palette);
  const body = merged(bodies).map(({ command, overlays }) =>
    overlays.length === images.length ? command : `\\only<${specificationOf(overlays)}>{${command}}`,
  );
  const [width, height] = [
    Math.max(...images.map((image) => image.width)),
    Math.max(...images.map((image) => image.height)),
  ];
  const size = width > 2.3 * height ? '{\\textwidth}{!}' : '{!}{0.72\\textheight}';
  return [
    `% ${texText(title)}, drawn by Bitloom.`,
    '% Compile this file, or copy the frame into a Beamer document that uses the tikz package.',
    ...notes,
    '\\documentclass[aspectratio=169]{beamer}',
    '\\usepackage{tikz}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\begin{document}',
    `\\begin{frame}<1-${images.length}>[t]{${texText(title)}}`,
    `\\centerline{\\resizebox${size}{%`,
    ...opening,
    ...body,
    '\\end{tikzpicture}}}',
    '\\smallskip\\footnotesize',
    ...sentences.map((sentence, index) => `\\only<${index + 1}>{${texText(sentence)}}%`),
    '\\end{frame}',
    '\\end{document}',
    '',
  ].join('\n');
}
