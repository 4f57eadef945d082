import { pathRound } from 'd3-path';
import type { Palette } from './paint.ts';
import type { Dots, Lines, Shape } from './shapes.ts';
import { characterPlaces, rounded } from './shapes.ts';

const TEXT_FONT = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
const MONO_FONT = "'JetBrains Mono Variable', 'JetBrains Mono', Menlo, Consolas, monospace";
/** From a line's middle down to its baseline. Editors disagree about `dominant-baseline`, so it is not used. */
const BASELINE_DROP = 0.36;

const DECIMALS = 2;

function linesPath({ curves }: Lines): string {
  const path = pathRound(DECIMALS);
  for (const { from, segments } of curves) {
    path.moveTo(from.x, from.y);
    for (const { to, control } of segments) {
      if (control) path.quadraticCurveTo(control.x, control.y, to.x, to.y);
      else path.lineTo(to.x, to.y);
    }
  }
  return path.toString();
}

/** One path for all the dots: a wide network has thousands. */
function dotsPath({ centres, radius }: Dots): string {
  const path = pathRound(DECIMALS);
  for (const { x, y } of centres) {
    path.moveTo(x + radius, y);
    path.arc(x, y, Math.max(0, radius), 0, 2 * Math.PI);
    path.closePath();
  }
  return path.toString();
}

/** A shape as SVG, for the screen and for a file alike. Attributes are named as React names them. */
export interface SvgElement {
  tag: 'path' | 'rect' | 'text';
  attributes: Record<string, string | number | undefined>;
}

/** For the marked character of a label. */
export const MARK_ATTRIBUTES = { textDecoration: 'underline', fontWeight: 800 };

export function svgElement(shape: Shape, palette: Palette, wireWeight = 1): SvgElement {
  const strokeWidth = rounded((shape.strokeWidth ?? 1) * (shape.kind === 'lines' ? wireWeight : 1));
  const style = {
    fill: shape.fill ? palette(shape.fill) : 'none',
    // Unlike `opacity`, these two need no offscreen layer for each shape.
    fillOpacity: shape.opacity,
    ...(shape.stroke && {
      stroke: palette(shape.stroke),
      strokeWidth,
      strokeOpacity: shape.opacity,
      strokeDasharray: shape.isDashed ? `${rounded(3 * strokeWidth)} ${rounded(2 * strokeWidth)}` : undefined,
    }),
  };

  switch (shape.kind) {
    case 'lines':
      return { tag: 'path', attributes: { d: linesPath(shape), strokeLinejoin: 'round', ...style } };
    case 'dots':
      return { tag: 'path', attributes: { d: dotsPath(shape), ...style } };
    case 'box': {
      const { centre, width, height, radius = 0, bit } = shape;
      const [x, y] = [rounded(centre.x - width / 2), rounded(centre.y - height / 2)];
      const size = { width: rounded(width), height: rounded(height), rx: rounded(radius) };
      return { tag: 'rect', attributes: { x, y, ...size, 'data-bit': bit, ...style } };
    }
    case 'label': {
      const places = shape.pitch ? characterPlaces(shape) : [shape.at];
      const attributes = {
        x: places.map(({ x }) => rounded(x)).join(' '),
        y: rounded(shape.at.y + shape.size * BASELINE_DROP),
        fontSize: rounded(shape.size),
        fontFamily: shape.isMono ? MONO_FONT : TEXT_FONT,
        fontWeight: shape.isBold ? 600 : undefined,
        textAnchor: shape.anchor ?? 'middle',
        ...style,
      };
      return { tag: 'text', attributes };
    }
  }
}
