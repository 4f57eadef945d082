import type { ReactNode } from 'react';
import { numbersIn, type TrickSetup } from '../../engine/lanes/setup.ts';
import type { CountsView, SaturationView, Study, WindowView } from '../../engine/lanes/types.ts';
import { Handle, within } from '../../views/figure/Handle.tsx';
import { ScenePicture } from '../../views/figure/ScenePicture.tsx';
import type { Scene } from '../../views/figure/scene.ts';
import { TableView } from '../../views/figure/TableView.tsx';
import type { Viewport } from '../../views/figure/ZoomPane.tsx';
import { CountBars } from '../../views/lanes/CountBars.tsx';
import { constantScene } from '../../views/lanes/constantScene.ts';
import { HALFWORD_RANGE, layOutSaturation, saturationScene } from '../../views/lanes/saturationScene.ts';
import { tileScene } from '../../views/lanes/tileScene.ts';
import { layOutWindow, windowScene } from '../../views/lanes/windowScene.ts';
import { Narration, Sentence } from '../../views/page/Narration.tsx';
import { PageStage } from '../../views/page/PageLayout.tsx';
import { SceneStage } from '../../views/page/SceneStage.tsx';
import { StepTable } from './StepTable.tsx';
import { change, clock, currentSetup } from './store.ts';
import { BOUNDS, type Bound, setBound, setValue } from './trickEdits.ts';

const KEY_STEP = 250;
const HINTS: Record<string, string> = {
  saturation:
    'Drag an input along the bottom, or a bound up the side. The dashed curve is what the listing should give.',
  tile: 'Each step is one cycle.',
  constants: 'The mark on each bar is the constant.',
  window: 'Drag the window by its knob.',
};

interface Drawing {
  scene: Scene;
  handles?: ReactNode;
}

const levelOf = (bound: Bound, setup: TrickSetup) => (bound === 'bits' ? 2 ** setup.bits - 1 : setup[bound]);

function saturation(view: SaturationView, setup: TrickSetup, viewport: Viewport): Drawing {
  const layout = layOutSaturation(viewport);
  const values = numbersIn(setup.values);
  const [least, most] = HALFWORD_RANGE;
  const inputs = values.map((now, place) => (
    <Handle
      // biome-ignore lint/suspicious/noArrayIndexKey: a lane is its place
      key={place}
      at={layout.inputAt(now)}
      label={`Input ${place + 1}`}
      range={{ least, most, now }}
      onDrag={({ x }) => setValue(place, layout.x.invert(x))}
      onNudge={({ x, y }) => setValue(place, numbersIn(currentSetup().values)[place] + KEY_STEP * (x - y))}
    />
  ));
  const bounds = view.uses.map((bound) => (
    <Handle
      key={bound}
      at={layout.levelAt(levelOf(bound, setup))}
      label={`${BOUNDS[bound].label}, on the plot`}
      range={{ ...BOUNDS[bound], now: setup[bound] }}
      cursor="ns-resize"
      onDrag={({ y }) =>
        setBound(bound, bound === 'bits' ? Math.log2(Math.max(1, layout.y.invert(y))) : layout.y.invert(y))
      }
      onNudge={({ x, y }) =>
        setBound(bound, currentSetup()[bound] + (bound === 'bits' ? 1 : KEY_STEP) * (x - y))
      }
    />
  ));
  const levels = view.uses.map((bound) => ({ name: BOUNDS[bound].name, value: levelOf(bound, setup) }));
  return { scene: saturationScene(view, layout, values, levels), handles: [...inputs, ...bounds] };
}

function slidingWindow(view: WindowView, { shift }: TrickSetup, viewport: Viewport): Drawing {
  const layout = layOutWindow(viewport);
  const setShift = (places: number) => change({ shift: within(places, 0, 15) }, 'shift');
  const handles = (
    <Handle
      at={layout.handleAt(view.lowest)}
      label="The window"
      range={{ least: 0, most: 15, now: shift }}
      onDrag={({ x }) => setShift(shift + view.lowest - layout.lowestAt(x))}
      onNudge={({ x, y }) => setShift(currentSetup().shift + x - y)}
    />
  );
  return { scene: windowScene(view, layout), handles };
}

function drawingOf(figure: Study['figure'], setup: TrickSetup, viewport: Viewport): Drawing {
  if (figure.kind === 'saturation') return saturation(figure, setup, viewport);
  if (figure.kind === 'window') return slidingWindow(figure, setup, viewport);
  if (figure.kind === 'tile') return { scene: tileScene(figure, viewport) };
  return { scene: figure.kind === 'constants' ? constantScene(figure, viewport) : { still: () => [] } };
}

function Counts({ view, sentence }: { view: CountsView; sentence: string }) {
  return (
    <PageStage hint="From Oh, Lee and Park (2001)." footer={<Sentence>{sentence}</Sentence>}>
      <TableView label="Instruction counts" className="count-charts">
        {view.charts.map(({ title, table, bars }) => (
          <section key={title}>
            <h2>Instructions for {title}</h2>
            <CountBars
              bars={bars.map(({ name, count, isQuoted }) => ({
                name,
                count,
                isOurs: !isQuoted,
                remark: isQuoted ? 'quoted' : 'counted',
              }))}
            />
            {bars.length === 1 && <p className="hint">{table} has no other machine at this size.</p>}
          </section>
        ))}
      </TableView>
    </PageStage>
  );
}

export function TrickScreen({ study: { figure, walk }, setup }: { study: Study; setup: TrickSetup }) {
  if (figure.kind === 'counts') return <Counts view={figure} sentence={walk.steps[0].sentence} />;
  return (
    <SceneStage
      clock={clock}
      name={setup.trick}
      hint={HINTS[figure.kind]}
      narration={<Narration clock={clock} steps={walk.steps} />}
      tables={<StepTable walk={walk} />}
      sceneIn={(viewport) => drawingOf(figure, setup, viewport).scene}
    >
      {(viewport) => {
        const { scene, handles } = drawingOf(figure, setup, viewport);
        return (
          <ScenePicture
            label={walk.steps[0].sentence}
            scene={scene}
            clock={clock}
            last={walk.steps.length - 1}
            zoom={viewport.zoom}
          >
            {handles}
          </ScenePicture>
        );
      }}
    </SceneStage>
  );
}
