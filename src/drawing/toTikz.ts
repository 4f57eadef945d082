import { color } from 'd3-color';
import { range } from '../engine/bits/word.ts';
import type { Paint, Palette } from './paint.ts';
import {
  type Curve,
  characterPlaces,
  type Label,
  mix,
  type Point,
  rounded,
  type Shape,
  splitAtMark,
  type VectorImage,
} from './shapes.ts';
import { CODE_POINT, texText } from './texText.ts';

const POINTS_PER_PIXEL = 0.5;
/** A path for each outline runs TeX out of memory, and its time grows with the square of a path's length. */
const OUTLINES_IN_A_PATH = 16;
const TEX_FONT_POINTS = 10;
const ANCHORS = { start: 'mid west', middle: 'mid', end: 'mid east' };

function at({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(y)})`;
}

function points(pixels: number): string {
  return `${rounded(pixels * POINTS_PER_PIXEL)}pt`;
}

function curvePath({ from, segments }: Curve): string {
  const moves = segments.map(({ to, control }, index) => {
    if (!control) return `-- ${at(to)}`;
    // TikZ curves are cubic.
    const start = index === 0 ? from : segments[index - 1].to;
    return `.. controls ${at(mix(start, control, 2 / 3))} and ${at(mix(to, control, 2 / 3))} .. ${at(to)}`;
  });
  return [at(from), ...moves].join(' ');
}

function labelNode(label: Label, colour: string): string {
  const [before, marked, after] = splitAtMark(label).map(texText);
  const text = marked ? `${before}\\underline{${marked}}${after}` : before;
  const font = label.isMono ? '\\ttfamily' : `\\sffamily${label.isBold ? '\\bfseries' : ''}`;
  const scale = rounded((label.size * POINTS_PER_PIXEL) / TEX_FONT_POINTS);
  const options = [
    `text=${colour}`,
    `font=${font}`,
    `scale=${scale}`,
    `anchor=${ANCHORS[label.anchor ?? 'middle']}`,
  ];
  if (label.opacity !== undefined) options.push(`opacity=${rounded(label.opacity)}`);
  return `\\node[${options.join(', ')}] at ${at(label.at)} {${text}};`;
}

function commands(shape: Shape, nameOf: (paint: Paint) => string): string[] {
  if (shape.kind === 'label' && shape.pitch) {
    return characterPlaces(shape).map((place, index) =>
      labelNode({ ...shape, at: place, text: shape.text[index] }, nameOf(shape.fill)),
    );
  }
  if (shape.kind === 'label') return [labelNode(shape, nameOf(shape.fill))];
  const options = [
    shape.fill && `fill=${nameOf(shape.fill)}`,
    shape.stroke && `draw=${nameOf(shape.stroke)}, line width=${points(shape.strokeWidth ?? 1)}`,
    shape.isDashed && 'densely dashed',
    shape.opacity !== undefined && `opacity=${rounded(shape.opacity)}`,
    shape.kind === 'box' && shape.radius && `rounded corners=${points(shape.radius)}`,
  ];
  const path = (outline: string) => `\\path[${options.filter(Boolean).join(', ')}] ${outline};`;
  const paths = (outlines: string[]) =>
    range(Math.ceil(outlines.length / OUTLINES_IN_A_PATH)).map((batch) =>
      path(outlines.slice(batch * OUTLINES_IN_A_PATH, (batch + 1) * OUTLINES_IN_A_PATH).join('\n  ')),
    );
  if (shape.kind === 'lines') return paths(shape.curves.map(curvePath));
  if (shape.kind === 'dots')
    return paths(shape.centres.map((centre) => `${at(centre)} circle (${points(shape.radius)})`));
  const corner = { x: shape.centre.x - shape.width / 2, y: shape.centre.y - shape.height / 2 };
  return [path(`${at(corner)} rectangle +${at({ x: shape.width, y: shape.height })}`)];
}

/** The commands of some images, and the lines that open a picture which can hold any of them. */
export function tikzOf(
  images: VectorImage[],
  palette: Palette,
): { opening: string[]; bodies: string[][]; notes: string[] } {
  const names = new Map<Paint, string>();
  const nameOf = (paint: Paint) => {
    if (!names.has(paint)) names.set(paint, paint.startsWith('#') ? `bit${names.size}` : paint);
    return names.get(paint) as string;
  };
  const bodies = images.map(({ shapes }) => shapes.flatMap((shape) => commands(shape, nameOf)));
  const colours = Array.from(names, ([paint, name]) => {
    const hex = color(palette(paint))?.formatHex().slice(1).toUpperCase();
    return `\\definecolor{${name}}{HTML}{${hex}}`;
  });
  const corner = {
    x: Math.max(...images.map(({ width }) => width)),
    y: Math.max(...images.map(({ height }) => height)),
  };
  const hasCodePoints = bodies.flat().some((line) => line.includes(CODE_POINT));
  return {
    bodies,
    notes: hasCodePoints ? ['% Characters that plain LaTeX lacks are shown by their Unicode numbers.'] : [],
    opening: [
      `\\begin{tikzpicture}[x=${points(1)}, y=-${points(1)}, inner sep=0pt, line join=round]`,
      ...colours,
      `\\useasboundingbox (0,0) rectangle ${at(corner)};`,
    ],
  };
}

/** A whole document that needs only TikZ and geometry. The picture inside it stands alone, colours and all. */
export function toTikz(image: VectorImage, palette: Palette): string {
  const { title, width, height } = image;
  const { opening, bodies, notes } = tikzOf([image], palette);
  return [
    `% ${texText(title)}, drawn by Bitloom.`,
    '% Compile this file, or copy the tikzpicture into a document that uses the tikz package.',
    ...notes,
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${points(width + 4)}, paperheight=${points(height + 4)}, margin=0pt]{geometry}`,
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    ...opening,
    ...bodies[0],
    '\\end{tikzpicture}',
    '\\end{document}',
    '',
  ].join('\n');
}
