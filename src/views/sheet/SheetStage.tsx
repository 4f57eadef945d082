import type { ReactNode } from 'react';
import type { Sheet } from '../../engine/sheets/types.ts';
import type { Clock } from '../../state/clock.ts';
import { Narration, Sentence } from '../page/Narration.tsx';
import { Banner } from '../page/PageLayout.tsx';
import { SceneStage } from '../page/SceneStage.tsx';
import type { OnEdit } from './SheetHandles.tsx';
import { SheetPicture } from './SheetPicture.tsx';
import { SheetTables } from './SheetTables.tsx';
import { drawSheet, sheetScene } from './sheetScene.ts';

interface SheetStageProps {
  name: string;
  label: string;
  sheet: Sheet;
  clock: Clock;
  isStale: boolean;
  onEdit: OnEdit;
  above?: ReactNode;
  exports?: ReactNode;
}

export function SheetStage({ label, sheet, onEdit, above, ...stage }: SheetStageProps) {
  const { name, clock, isStale } = stage;
  return (
    <SceneStage
      {...stage}
      resetKey={`${name} ${sheet.panels[0][0].title}`}
      hint={sheet.hint}
      above={
        <>
          {above}
          {sheet.warning && !isStale && <Banner>{sheet.warning}</Banner>}
        </>
      }
      narration={
        isStale ? (
          <Sentence>Mend the error to go on.</Sentence>
        ) : (
          <Narration clock={clock} steps={sheet.steps} />
        )
      }
      tables={<SheetTables sheet={sheet} clock={clock} />}
      sceneIn={(viewport) => sheetScene(sheet, drawSheet(sheet, viewport), Infinity)}
    >
      {(viewport) => (
        <SheetPicture label={label} sheet={sheet} clock={clock} viewport={viewport} onEdit={onEdit} />
      )}
    </SceneStage>
  );
}
