import type { ComponentProps, ReactNode } from 'react';
import { useStore } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { Listing } from '../../figures/listing/Listing.tsx';
import type { Walkthrough } from '../../present/compiler/types.ts';
import { Sentence } from '../../ui/page/Narration.tsx';
import { clock } from './store.ts';

const PICTURE_HEIGHT = 250;

type StageProps = Omit<ComponentProps<typeof FigureStage>, 'clock' | 'narration' | 'children'>;

/** The picture of the current step, above the listing with that step's lines marked. `head` goes above both. */
export function WalkthroughStage({
  walkthrough,
  head,
  ...stage
}: StageProps & { walkthrough: Walkthrough; head?: ReactNode }) {
  const { frames, listing, opening } = walkthrough;
  const step = useStore(clock, ({ time }) => Math.min(stepAt(time), frames.length));
  // A new picture can follow a frame later, which gets new code on the screen sooner.
  const pictured = useAfterPaint(frames);
  // At step 0 the first frame is up, and has not begun.
  const picturedStep = Math.max(1, Math.min(step, pictured.length));
  const frame = pictured[picturedStep - 1];
  const stepOfLine = (line: number) => frames.findIndex(({ lines }) => lines.includes(line)) + 1;
  return (
    <FigureStage
      {...stage}
      picture={frame && instructionPicture(frame, picturedStep)}
      clock={clock}
      designHeight={PICTURE_HEIGHT}
      narration={<Sentence>{frames[step - 1]?.sentence ?? opening}</Sentence>}
    >
      {(pane) => (
        <>
          {head}
          {pane && <div className="walk-picture">{pane}</div>}
          <Listing
            lines={listing}
            marked={frames[step - 1]?.lines ?? []}
            canPress={(line) => stepOfLine(line) > 0}
            onPress={(line) => clock.getState().seek(stepOfLine(line))}
          />
        </>
      )}
    </FigureStage>
  );
}
