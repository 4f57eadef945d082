import { FigurePane } from '../../figures/FigureView.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { tileKind } from '../../figures/tile/tile.tsx';
import { RunStage } from './RunStage.tsx';
import { type ScreenProps, stepSentence } from './Screen.tsx';
import { DOCKED_HEIGHT, StateDock } from './StateDock.tsx';
import { swapPixels } from './samples.ts';
import { clock, fail, useResults, useSetup } from './store.ts';

const onSwap = (first: number, second: number) => void swapPixels(first, second).catch(fail);

export function TileScreen({ run }: ScreenProps) {
  const { tile } = useSetup('tile');
  const found = useResults(({ sample }) => (sample?.id === 'tile' ? sample.variants[0].chart : undefined));
  const instructions = found?.rows.flatMap((row) => row.texts) ?? [];
  const lanes = run.registers.flatMap((register) => register.lanes);
  const cellsOf = (pixels: string) =>
    Array.from(pixels, (text) => ({ text, hue: lanes.find((lane) => lane.text === text)?.hue }));
  const figure = { kind: 'tile', before: cellsOf('abAB'), after: cellsOf(tile), instructions } as const;
  return (
    <RunStage
      hint="Drag one pixel onto another. All four blocks of the registers follow."
      sentence={stepSentence(run)}
    >
      <FigurePane
        picture={pictureOf(tileKind, figure, onSwap)}
        clock={clock}
        resetKey="tile"
        designHeight={DOCKED_HEIGHT}
      />
      <StateDock run={run} />
    </RunStage>
  );
}
