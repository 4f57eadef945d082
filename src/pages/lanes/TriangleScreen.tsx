import type { Update } from '../../drawing/Handle.tsx';
import { numbersIn } from '../../engine/text/phrases.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import type { TriangleView } from '../../figures/triangle/data.ts';
import { REACH, triangleKind } from '../../figures/triangle/triangle.tsx';
import type { ProgramRun } from '../../present/lanes/types.ts';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { within } from '../../ui/controls/within.ts';
import { Narration } from '../../ui/page/Narration.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { RunListing } from './RunListing.tsx';
import { lanesDocument } from './saved.ts';
import { change, clock, currentSetup, useSetup } from './store.ts';

const AXES = ['x', 'y', 'z'];

const EXAMPLES = {
  'Wholly inside': '-60,-50,0,70,10,40,0,70,-30',
  'Across an edge': '-60,-50,0,150,10,40,0,70,-30',
  'Beyond one plane': '120,-50,0,180,10,40,130,70,-30',
  'Past a corner: outside, but not discarded': '60,170,0,170,60,40,180,180,-30',
};

function setCoordinates(updates: Record<number, Update>): void {
  const numbers = numbersIn(currentSetup().triangle).map((value, index) =>
    within(updates[index]?.(value) ?? value, -REACH, REACH),
  );
  change({ triangle: numbers.join(',') }, 'triangle');
}

export function TrianglePanel({ program }: { program: ProgramRun }) {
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
                  min={-REACH}
                  max={REACH}
                  onChange={(value) => setCoordinates({ [3 * vertex + offset]: () => value })}
                />
              ))}
            </div>
          ))}
        </details>
      </PanelSection>
      <RunListing program={program} />
    </>
  );
}

export function TriangleScreen({
  view,
  program,
  triangle,
}: {
  view: TriangleView;
  program: ProgramRun;
  triangle: string;
}) {
  return (
    <FigureStage
      name="clip-test"
      picture={pictureOf(
        triangleKind,
        { ...view, program: program, coordinates: numbersIn(triangle) },
        setCoordinates,
      )}
      clock={clock}
      hint="Drag a vertex. The inner square is what the camera sees."
      narration={<Narration clock={clock} steps={program.steps} />}
    />
  );
}
