import { useMemo } from 'react';
import { numbersIn } from '../../engine/lanes/setup.ts';
import type { TriangleView, Walk } from '../../engine/lanes/types.ts';
import { Menu, MenuItem } from '../../views/controls/Menu.tsx';
import { NumberField } from '../../views/controls/TextField.tsx';
import { Handle, within } from '../../views/figure/Handle.tsx';
import { ScenePicture } from '../../views/figure/ScenePicture.tsx';
import type { Viewport } from '../../views/figure/ZoomPane.tsx';
import { layOutTriangle, REACH, triangleScene } from '../../views/lanes/triangleScene.ts';
import { Narration } from '../../views/page/Narration.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { SceneStage } from '../../views/page/SceneStage.tsx';
import { StepTable } from './StepTable.tsx';
import { lanesDocument } from './saved.ts';
import { change, clock, currentSetup, useSetup } from './store.ts';
import { WalkListing } from './WalkListing.tsx';

const AXES = ['x', 'y', 'z'];
const KEY_STEP = 5;
const EXAMPLES = {
  'Wholly inside': '-60,-50,0,70,10,40,0,70,-30',
  'Across an edge': '-60,-50,0,150,10,40,0,70,-30',
  'Beyond one plane': '120,-50,0,180,10,40,130,70,-30',
  'Past a corner: outside, but not discarded': '60,170,0,170,60,40,180,180,-30',
};

function setCoordinates(changes: Record<number, number>): void {
  const numbers = numbersIn(currentSetup().triangle).map((value, index) =>
    within(changes[index] ?? value, -REACH, REACH),
  );
  change({ triangle: numbers.join(',') }, 'triangle');
}

export function TrianglePanel({ walk }: { walk: Walk }) {
  const numbers = numbersIn(useSetup('triangle').triangle);
  const examples = (
    <Menu label="Examples">
      {Object.entries(EXAMPLES).map(([title, triangle]) => (
        <MenuItem key={title} onSelect={() => lanesDocument.getState().open({ ...currentSetup(), triangle })}>
          {title}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <>
      <PanelSection title="Clip test on PLX" action={examples}>
        <p className="hint">
          Any of several compares can set P1 and clear P2, so a whole plane needs one branch. Grey lines do
          nothing for this triangle.
        </p>
        <details>
          <summary>Coordinates</summary>
          {[0, 1, 2].map((vertex) => (
            <div key={vertex} className="field-row">
              {AXES.map((axis, offset) => (
                <NumberField
                  key={axis}
                  label={`${axis}${vertex + 1}`}
                  value={numbers[3 * vertex + offset]}
                  least={-REACH}
                  most={REACH}
                  onChange={(value) => setCoordinates({ [3 * vertex + offset]: value })}
                />
              ))}
            </div>
          ))}
        </details>
      </PanelSection>
      <WalkListing walk={walk} />
    </>
  );
}

interface TriangleProps {
  view: TriangleView;
  walk: Walk;
  triangle: string;
}

function Picture({ view, walk, triangle, viewport }: TriangleProps & { viewport: Viewport }) {
  const numbers = numbersIn(triangle);
  const layout = useMemo(() => layOutTriangle(viewport), [viewport]);
  const scene = useMemo(() => triangleScene(view, layout, numbersIn(triangle)), [view, layout, triangle]);
  const handles = layout.panes.flatMap(({ axis, offset, x, y }) =>
    [0, 1, 2].map((vertex) => {
      const [across, up] = [3 * vertex, 3 * vertex + offset];
      function nudge(by: { x: number; y: number }): void {
        const now = numbersIn(currentSetup().triangle);
        setCoordinates({ [across]: now[across] + KEY_STEP * by.x, [up]: now[up] - KEY_STEP * by.y });
      }
      return (
        <Handle
          key={`${axis}${vertex}`}
          at={{ x: x(numbers[across]), y: y(numbers[up]) }}
          label={`Vertex ${vertex + 1}, in x and ${axis}`}
          range={{
            least: -REACH,
            most: REACH,
            now: numbers[across],
            text: `x ${numbers[across]}, ${axis} ${numbers[up]}`,
          }}
          cursor="move"
          onDrag={(to) => setCoordinates({ [across]: x.invert(to.x), [up]: y.invert(to.y) })}
          onNudge={nudge}
        />
      );
    }),
  );
  return (
    <ScenePicture
      label={`A triangle and the clip volume: ${view.verdict}`}
      scene={scene}
      clock={clock}
      last={walk.steps.length - 1}
      zoom={viewport.zoom}
    >
      {handles}
    </ScenePicture>
  );
}

export function TriangleScreen(props: TriangleProps) {
  const { view, walk, triangle } = props;
  return (
    <SceneStage
      clock={clock}
      name="clip-test"
      hint="Drag a vertex. The inner square is what the camera sees."
      narration={<Narration clock={clock} steps={walk.steps} />}
      tables={<StepTable walk={walk} />}
      sceneIn={(viewport) => triangleScene(view, layOutTriangle(viewport), numbersIn(triangle))}
    >
      {(viewport) => <Picture {...props} viewport={viewport} />}
    </SceneStage>
  );
}
