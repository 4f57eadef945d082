import { memo, type ReactElement } from 'react';
import { useIsPresenting } from '../../state/presenting.ts';
import { livePalette, type Palette } from './paint.ts';
import {
  type Curve,
  characterPlaces,
  type Dots,
  type Label,
  type Point,
  rounded,
  type Shape,
  splitAtMark,
} from './shapes.ts';

const TEXT_FONT = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
const MONO_FONT = "'JetBrains Mono Variable', 'JetBrains Mono', Menlo, Consolas, monospace";
/** From a line's middle down to its baseline. Editors disagree about `dominant-baseline`, so it is not used. */
const BASELINE_DROP = 0.36;
const PRESENTED_WIRE_WEIGHT = 1.5;

function coordinates({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

function curvePath({ from, segments }: Curve): string {
  const moves = segments.map(({ to, control }) =>
    control ? `Q${coordinates(control)} ${coordinates(to)}` : `L${coordinates(to)}`,
  );
  return `M${coordinates(from)}${moves.join('')}`;
}

/** One path for all the dots: a wide network has thousands. */
function dotsPath({ centres, radius }: Dots): string {
  const r = rounded(radius);
  const circle = `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
  return centres.map((centre) => `M${coordinates(centre)}${circle}`).join('');
}

function labelContent(label: Label) {
  const [before, marked, after] = splitAtMark(label);
  if (marked === '') return before;
  return (
    <>
      {before}
      <tspan textDecoration="underline" fontWeight={800}>
        {marked}
      </tspan>
      {after}
    </>
  );
}

function element(shape: Shape, key: number, palette: Palette, wireWeight: number): ReactElement {
  const strokeWidth = rounded((shape.strokeWidth ?? 1) * (shape.kind === 'lines' ? wireWeight : 1));
  const style = {
    fill: shape.fill ? palette(shape.fill) : 'none',
    // Unlike `opacity`, these two need no offscreen layer for each shape.
    fillOpacity: shape.opacity,
    ...(shape.stroke && {
      stroke: palette(shape.stroke),
      strokeWidth,
      strokeOpacity: shape.opacity,
      strokeDasharray: shape.isDashed ? `${3 * strokeWidth} ${2 * strokeWidth}` : undefined,
    }),
  };
  switch (shape.kind) {
    case 'lines':
      return <path key={key} d={shape.curves.map(curvePath).join('')} strokeLinejoin="round" {...style} />;
    case 'dots':
      return <path key={key} d={dotsPath(shape)} {...style} />;
    case 'box':
      return (
        <rect
          key={key}
          x={rounded(shape.centre.x - shape.width / 2)}
          y={rounded(shape.centre.y - shape.height / 2)}
          width={rounded(shape.width)}
          height={rounded(shape.height)}
          rx={rounded(shape.radius ?? 0)}
          data-bit={shape.bit}
          {...style}
        />
      );
    case 'label':
      return (
        <text
          key={key}
          x={
            shape.pitch
              ? characterPlaces(shape)
                  .map(({ x }) => rounded(x))
                  .join(' ')
              : rounded(shape.at.x)
          }
          y={rounded(shape.at.y + shape.size * BASELINE_DROP)}
          fontSize={rounded(shape.size)}
          fontFamily={shape.isMono ? MONO_FONT : TEXT_FONT}
          fontWeight={shape.isBold ? 600 : undefined}
          textAnchor={shape.anchor ?? 'middle'}
          {...style}
        >
          {labelContent(shape)}
        </text>
      );
  }
}

export const ShapeList = memo(function ShapeList({
  shapes,
  palette = livePalette,
}: {
  shapes: Shape[];
  palette?: Palette;
}) {
  const wireWeight = useIsPresenting() && palette === livePalette ? PRESENTED_WIRE_WEIGHT : 1;
  return shapes.map((shape, index) => element(shape, index, palette, wireWeight));
});
