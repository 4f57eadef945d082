import { useState } from 'react';
import type { DerivationView } from '../../engine/compiler/view/types.ts';
import { counted } from '../../engine/text/phrases.ts';
import { stepAt } from '../../state/clock.ts';
import { ExportMenu } from '../../views/figure/ExportMenu.tsx';
import { TableToggle } from '../../views/figure/TableView.tsx';
import { networkFigure } from '../../views/network/networkFigure.ts';
import { StagesPicture } from '../../views/network/StagesPicture.tsx';
import { Narration, Sentence } from '../../views/page/Narration.tsx';
import { PageStage, PictureArea } from '../../views/page/PageLayout.tsx';
import { StepperLink } from '../../views/page/StepperLink.tsx';
import { Transport } from '../../views/page/Transport.tsx';
import { clock, useIsStale } from './store.ts';
import { currentFigure, Walk, WalkSentence } from './Walk.tsx';

function summary({ name, program }: DerivationView): string {
  if (!program) return name;
  const counts = `${counted(program.instructions, 'instruction')} in ${counted(program.cycles, 'cycle')}`;
  return `${name}: ${counts}, proved for every input${program.minimal ? ` and ${program.minimal}` : ''}.`;
}

function figureMaker({ network, walkthrough }: DerivationView) {
  if (network) return () => networkFigure(network, 'down', stepAt(clock.getState().time));
  return walkthrough?.frames.length ? () => currentFigure(walkthrough) : undefined;
}

export function DerivationScreen({ derivation }: { derivation: DerivationView }) {
  const [showsTable, setShowsTable] = useState(false);
  const isStale = useIsStale();
  const { id, name, program, network, walkthrough, whyNot } = derivation;
  const getFigure = figureMaker(derivation);
  const isEmpty = !network && !walkthrough;
  return (
    <PageStage
      hint={summary(derivation)}
      tools={
        <>
          {program && !isStale && (
            <StepperLink run={program.run} aria-label={`Step ${name} in the Stepper`}>
              Step
            </StepperLink>
          )}
          <TableToggle isOn={showsTable} onChange={setShowsTable} />
          {getFigure && <ExportMenu fileName={id} disabled={isStale} getFigure={getFigure} />}
        </>
      }
      footer={
        <>
          <Transport clock={clock} />
          {network && <Narration clock={clock} steps={network.steps} />}
          {walkthrough && <WalkSentence walkthrough={walkthrough} />}
          {isEmpty && <Sentence>Choose another method or another input.</Sentence>}
        </>
      }
    >
      <PictureArea isStale={isStale}>
        {network && <StagesPicture trace={network} clock={clock} showsTable={showsTable} />}
        {walkthrough && <Walk walkthrough={walkthrough} showsTable={showsTable} />}
        {isEmpty && (
          <p className="empty-picture">{whyNot ?? 'No bit has to move, so the program is empty.'}</p>
        )}
      </PictureArea>
    </PageStage>
  );
}
