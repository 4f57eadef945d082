import { useMemo } from 'react';
import type { NetworkSketch, Sketch, StripsSketch, SwitchPlace } from '../../engine/exercises/types.ts';
import type { Clock } from '../../state/clock.ts';
import { Canvas, Layer } from '../figure/Canvas.tsx';
import { ShapeList } from '../figure/ShapeList.tsx';
import { PlainTable, TableView } from '../figure/TableView.tsx';
import { TargetGrid } from '../figure/TargetGrid.tsx';
import { type Viewport, ZoomPane } from '../figure/ZoomPane.tsx';
import { cellCentre } from '../machine/strip.ts';
import { NetworkPicture } from '../network/NetworkPicture.tsx';
import { layOutStrips, networkMarks, stripsShapes } from './sketches.ts';

const DESIGN_HEIGHT = 440;

interface SketchProps {
  sketch: Sketch;
  clock: Clock;
  showsTable: boolean;
  /** Keep these stable between renders. */
  onPressSwitch: (place: SwitchPlace) => void;
  onFlipBit: (bit: number) => void;
}

function Strips({
  sketch,
  viewport,
  onFlipBit,
}: { sketch: StripsSketch; viewport: Viewport } & Pick<SketchProps, 'onFlipBit'>) {
  const { strips } = layOutStrips(sketch, viewport);
  const targets = sketch.rows.flatMap(({ name, cells, isAnswer }, row) =>
    (isAnswer ? cells : []).map(({ text }, bit) => ({
      centre: cellCentre(strips[row], bit),
      width: strips[row].pitch,
      height: strips[row].height,
      'aria-label': `Bit ${bit} of ${name}`,
      'aria-pressed': text === '1',
      onClick: () => onFlipBit(bit),
    })),
  );
  return (
    <Canvas label="The exercise’s registers" zoom={viewport.zoom}>
      <Layer>
        <ShapeList shapes={stripsShapes(sketch, viewport)} />
      </Layer>
      {targets.length > 0 && (
        <TargetGrid label="Your answer: press a bit to flip it" targets={targets.reverse()} />
      )}
    </Canvas>
  );
}

function rowsOfNetwork({ trace: { diagram, words }, isChoice }: NetworkSketch): string[][] {
  if (isChoice)
    return [
      ['Input', 'Bit', 'Tag'],
      ...diagram.bits.map(({ name, tag = '' }, input) => [String(input), name, tag]),
    ];
  return [
    ['After', 'Word'],
    ...words.map((word, stage) => [stage === 0 ? 'No stage' : `Stage ${stage}`, word]),
  ];
}

function rowsOfStrips({ rows }: StripsSketch): string[][] {
  return [
    ['Word', 'From the left'],
    ...rows.map(({ name, cells }) => [
      name,
      cells
        .map(({ text }) => text)
        .reverse()
        .join(' '),
    ]),
  ];
}

export function SketchPicture({ sketch, clock, showsTable, onPressSwitch, onFlipBit }: SketchProps) {
  const handlers = useMemo(
    () => ({ onToggleSwitch: (stage: number, index: number) => onPressSwitch({ stage, index }) }),
    [onPressSwitch],
  );
  if (showsTable) {
    const isNetwork = sketch.kind === 'network';
    return (
      <TableView>
        <PlainTable
          caption={isNetwork ? sketch.trace.title : sketch.lines.join('; ') || 'Registers'}
          rows={isNetwork ? rowsOfNetwork(sketch) : rowsOfStrips(sketch)}
          isMono
        />
      </TableView>
    );
  }
  return (
    <ZoomPane resetKey={sketch.kind} designHeight={DESIGN_HEIGHT}>
      {(viewport) =>
        sketch.kind === 'strips' ? (
          <Strips sketch={sketch} viewport={viewport} onFlipBit={onFlipBit} />
        ) : (
          <NetworkPicture
            trace={sketch.trace}
            clock={clock}
            flow="down"
            viewport={viewport}
            follow={sketch.stray ?? -1}
            handlers={handlers}
            overlay={(layout) => networkMarks(sketch, layout)}
          />
        )
      }
    </ZoomPane>
  );
}
