import type { ReactNode } from 'react';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { Transport } from '../../ui/page/Transport.tsx';
import { clock, useIsStale } from './store.ts';

interface RunStageProps {
  hint: string;
  tools?: ReactNode;
  sentence?: string;
  children: ReactNode;
}

/** A view of the run, above the run's own transport. */
export function RunStage({ hint, tools, sentence, children }: RunStageProps) {
  const isStale = useIsStale();
  return (
    <PageStage
      hint={hint}
      tools={tools}
      footer={
        <>
          <Transport clock={clock} />
          <Sentence>{isStale ? STALE_SENTENCE : sentence}</Sentence>
        </>
      }
    >
      <PictureArea isStale={isStale}>{children}</PictureArea>
    </PageStage>
  );
}
