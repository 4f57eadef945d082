import { ImagePlus } from 'lucide-react';
import { type ChangeEvent, memo, useId, useRef } from 'react';
import { warnOfBadInput } from '../../browser/notices.ts';
import { hexDigits } from '../../engine/bits/word.ts';
import { KERNEL_IDS, type KernelId, type PictureId } from '../../engine/images/options.ts';
import { type LanesSetup, MAX_FIELD_LENGTH, MAX_OFFSET } from '../../present/lanes/setup.ts';
import { KERNELS } from '../../present/lanes/titles.ts';
import type { KernelView } from '../../present/lanes/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { Slider } from '../../ui/controls/Slider.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { Explained } from '../../ui/prose/Explained.tsx';
import { useKernel } from './kernelStore.ts';
import { forgetPicture, takePicture, useOwnPicture } from './ownPicture.ts';
import { RunListing } from './RunListing.tsx';
import { change, currentSetup, useSetup } from './store.ts';

/** Each kernel's name, and those of our pictures that show it best. */
const KERNEL_OPTIONS = KERNEL_IDS.map((value) => ({ value, label: KERNELS[value].label }));
const OUR_PICTURES = namedOptions<PictureId>(['sunset', 'balloon', 'sticker', 'chart']);

function chooseKernel(kernel: KernelId): void {
  const now = currentSetup();
  const { picture = 'sunset', second = now.second } = KERNELS[kernel];
  change({
    kernel,
    picture: now.picture === 'own' ? 'own' : picture,
    second: now.second === 'own' ? 'own' : second,
    channel: 0,
    program: 0,
  });
}

function SetupSlider({
  field,
  ...slider
}: {
  field: 'brightness' | 'tolerance' | 'noise' | 'dx' | 'dy';
  label: string;
  min: number;
  max: number;
}) {
  return (
    <Slider
      {...slider}
      value={useSetup(field)[field]}
      onChange={(value) => change({ [field]: value }, field)}
    />
  );
}

function keyFromPixel(): void {
  const { run, pixel } = useKernel.getState();
  if (!run || !pixel) return;
  const at = 4 * (pixel.y * run.view.width + pixel.x);
  change({
    key: Array.from(run.before[0].data.subarray(at, at + 3), (byte) => hexDigits(BigInt(byte), 8)).join(''),
  });
}

function KeyColour() {
  const id = useId();
  const { key } = useSetup('key');
  return (
    <div className="key-colour">
      <label htmlFor={id} className="field-label">
        Key colour
      </label>
      <input
        id={id}
        type="color"
        value={`#${key}`}
        onChange={({ target }) => change({ key: target.value.slice(1) }, 'key')}
      />
      <Button onClick={keyFromPixel}>Use the chosen pixel</Button>
    </div>
  );
}

function Settings({ kernel, remark }: Pick<LanesSetup, 'kernel'> & Pick<KernelView, 'remark'>) {
  const { message, specks } = useSetup('message', 'specks');
  switch (kernel) {
    case 'brighten':
      return <SetupSlider field="brightness" label="Amount" min={-255} max={255} />;
    case 'chroma':
      return (
        <>
          <KeyColour />
          <SetupSlider field="tolerance" label="Tolerance" min={0} max={255} />
        </>
      );
    case 'median':
      return (
        <>
          <SetupSlider field="noise" label="Noise, in percent" min={0} max={50} />
          {specks !== '' && <Button onClick={() => change({ specks: '' })}>Clear your painting</Button>}
        </>
      );
    case 'sad':
      return (
        <div className="field-row">
          <SetupSlider field="dx" label="Look right" min={-MAX_OFFSET} max={MAX_OFFSET} />
          <SetupSlider field="dy" label="Look down" min={-MAX_OFFSET} max={MAX_OFFSET} />
        </div>
      );
    case 'steganography':
      return (
        <>
          <TextField
            label="Message"
            value={message}
            limit={MAX_FIELD_LENGTH}
            onChange={(text) => change({ message: text }, 'message')}
          />
          <p className="advice">{remark}</p>
        </>
      );
    default:
      return null;
  }
}

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  if (file) void warnOfBadInput(() => takePicture(file));
  target.value = '';
}

function PictureChoice({ hasSecond }: { hasSecond: boolean }) {
  const { picture, second } = useSetup('picture', 'second');
  const own = useOwnPicture((state) => state.own);
  const chooser = useRef<HTMLInputElement>(null);
  const wantsOwn = picture === 'own' || (hasSecond && second === 'own');
  const options =
    own || wantsOwn
      ? [...OUR_PICTURES, { value: 'own' as const, label: own?.name ?? 'Your own' }]
      : OUR_PICTURES;
  return (
    <>
      <div className="field-row">
        <Select
          label="Picture"
          options={options}
          value={picture}
          onChange={(chosen) => change({ picture: chosen, specks: '' })}
        />
        {hasSecond && (
          <Select
            label="Second picture"
            options={options}
            value={second}
            onChange={(chosen) => change({ second: chosen })}
          />
        )}
      </div>
      <div className="button-row">
        <Button
          icon={ImagePlus}
          title="A PNG or JPEG. It never leaves this browser."
          onClick={() => chooser.current?.click()}
        >
          Open your own…
        </Button>
        {own && <Button onClick={forgetPicture}>Forget it</Button>}
      </div>
      <input
        ref={chooser}
        type="file"
        accept="image/png,image/jpeg"
        aria-label="Your own picture"
        hidden
        onChange={openChosen}
      />
      {wantsOwn && !own && (
        <Advice action="Open one" onAct={() => chooser.current?.click()}>
          A link carries no picture, and this browser has none of yours, so the sunset stands in.
        </Advice>
      )}
    </>
  );
}

function Program({ channels }: { channels: string[] }) {
  const pixel = useKernel((results) => results.pixel);
  const { channel } = useSetup('channel');
  if (!pixel) return null;
  return (
    <RunListing program={pixel.program}>
      <div className="panel-head">
        <StepperLink className="link" run={pixel.scalar}>
          The scalar code
        </StepperLink>
        {channels.length > 0 && (
          <Select
            label="Channel"
            hidesLabel
            options={namedOptions(channels).map(({ label }, value) => ({ value, label }))}
            value={Math.min(channel, channels.length - 1)}
            onChange={(chosen) => change({ channel: chosen })}
          />
        )}
      </div>
    </RunListing>
  );
}

export const KernelPanel = memo(function KernelPanel({ view }: { view: KernelView }) {
  const { kernel, machine } = useSetup('kernel', 'machine');
  const machines = view.machines.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <PanelSection title="Kernel">
        <div className="field-row">
          <Select label="Kernel" hidesLabel options={KERNEL_OPTIONS} value={kernel} onChange={chooseKernel} />
          <Select
            label="Machine"
            hidesLabel
            options={machines}
            value={machines.some(({ value }) => value === machine) ? machine : view.machine}
            disabled={machines.length === 1}
            onChange={(chosen) => change({ machine: chosen })}
          />
        </div>
        <p className="hint">
          <Explained>{view.summary}</Explained>
        </p>
        <Settings kernel={kernel} remark={view.remark} />
        <PictureChoice hasSecond={kernel === 'blend' || kernel === 'chroma'} />
      </PanelSection>
      <Program channels={view.channels} />
    </>
  );
});
