import { useEffect, useRef, useState } from 'react';
import { whenIdle } from '../browser/activity.ts';
import { type Clock, MOVING_SHARE } from '../browser/clock.ts';
import { download } from '../browser/download.ts';
import { shownPalette } from '../drawing/ExportMenu.tsx';
import type { VectorImage } from '../drawing/shapes.ts';
import { fixedPalette } from '../drawing/themes.ts';
import { toBeamer } from '../drawing/toBeamer.ts';
import { type Frame, toGif } from '../drawing/toGif.ts';
import { range } from '../engine/bits/word.ts';
import { withCommas } from '../engine/text/phrases.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Dialog } from '../ui/controls/Dialog.tsx';
import { NumberField } from '../ui/controls/TextField.tsx';
import { imagesOf, type Picture } from './picture.ts';

const MAX_STEPS = 60;
/** The frames of one step's movement, and how long each is shown. A step then rests, so that it can be read. */
const [MOVES, MOVE_MS, REST_MS] = [10, 80, 900];

interface Recorded {
  step: number;
  imageAt: (time: number) => VectorImage;
  sentence: string;
}

function framesOf(steps: Recorded[], first: number): Frame[] {
  return steps.flatMap(({ step, imageAt }, index) => {
    const moves = range(step === first ? 0 : MOVES).map(
      (move) => step - 1 + (MOVING_SHARE * (move + 1)) / (MOVES + 1),
    );
    const isAtEnd = step === first || index === steps.length - 1;
    return [
      ...moves.map((time) => ({ image: () => imageAt(time), milliseconds: MOVE_MS })),
      { image: () => imageAt(step), milliseconds: isAtEnd ? 2 * REST_MS : REST_MS },
    ];
  });
}

interface AnimationDialogProps {
  name: string;
  clock: Clock;
  /** The picture at the clock's step. On some pages each step has its own. */
  picture?: Picture;
  onClose: () => void;
}

export default function AnimationDialog({ name, clock, picture, onClose }: AnimationDialogProps) {
  const [{ last, time: opened }] = useState(clock.getState);
  const [from, setFrom] = useState(last <= MAX_STEPS ? 0 : Math.min(Math.ceil(opened), last - 1));
  const [to, setTo] = useState(Math.min(last, from + MAX_STEPS));
  const [progress, setProgress] = useState<number>();
  const [failure, setFailure] = useState('');
  const latest = useRef({ picture, isOpen: true });
  latest.current.picture = picture;
  useEffect(() => {
    latest.current.isOpen = true;
    return () => {
      latest.current.isOpen = false;
    };
  }, []);

  /** Walks the page through the steps, since it may have to ask the engine for each. */
  async function record(share: number): Promise<Recorded[]> {
    const steps: Recorded[] = [];
    for (let step = from; step <= to && latest.current.isOpen; step++) {
      setProgress((share * (step - from)) / (to - from));
      clock.getState().seek(step);
      await whenIdle();
      const shown = latest.current.picture;
      const sentence = document.querySelector('.page-footer .narration')?.textContent ?? '';
      if (shown) steps.push({ step, sentence, imageAt: imagesOf(shown, { title: name }) });
    }
    clock.getState().seek(opened);
    if (steps.length === 0 && latest.current.isOpen) throw new Error('these steps have no picture.');
    return steps;
  }

  async function saveGif(): Promise<void> {
    const steps = await record(0.1);
    const frames = framesOf(steps, from);
    const sizes = steps.map(({ step, imageAt }) => imageAt(step));
    const gif = await toGif(frames, sizes, shownPalette(), (done) => {
      setProgress(0.1 + (0.9 * done) / frames.length);
      return latest.current.isOpen;
    });
    if (gif && latest.current.isOpen) download(`${name}.gif`, gif);
  }

  async function saveBeamer(): Promise<void> {
    const steps = await record(1);
    const [images, sentences] = [
      steps.map(({ step, imageAt }) => imageAt(step)),
      steps.map(({ sentence }) => sentence),
    ];
    if (latest.current.isOpen)
      download(`${name}-steps.tex`, toBeamer(images, sentences, fixedPalette('light')));
  }

  function start(save: () => Promise<void>): void {
    setFailure('');
    save().then(onClose, (error: Error) => {
      setProgress(undefined);
      setFailure(`The animation could not be exported: ${error.message}`);
    });
  }

  const mistake =
    to <= from
      ? 'The last step must come after the first.'
      : to - from > MAX_STEPS
        ? `One file holds ${MAX_STEPS} steps at most. Export a longer run in parts.`
        : '';
  const disabled = mistake !== '' || progress !== undefined;
  return (
    <Dialog
      title="Export the animation"
      description={`It has steps 0 to ${withCommas(last)}. A GIF plays in PowerPoint, Keynote and Google Slides. The Beamer frame has an overlay for each step.`}
      onClose={onClose}
    >
      <div className="field-row">
        <NumberField label="From step" value={from} max={last} onChange={setFrom} />
        <NumberField label="To step" value={to} max={last} onChange={setTo} />
      </div>
      {(mistake || failure) && (
        <p className="problem" role="alert">
          {mistake || failure}
        </p>
      )}
      <div className="button-row">
        <Button isPrimary disabled={disabled} onClick={() => start(saveGif)}>
          Save as GIF
        </Button>
        <Button disabled={disabled} onClick={() => start(saveBeamer)}>
          Save as TikZ for Beamer
        </Button>
        {progress !== undefined && <Button onClick={onClose}>Stop</Button>}
      </div>
      {progress !== undefined && (
        <progress value={progress} aria-label="Exporting" style={{ width: '100%' }} />
      )}
    </Dialog>
  );
}
