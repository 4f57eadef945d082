import { BLOCK_SIZES, CONSTANT_IDS, numbersIn, type TrickSetup } from '../../engine/lanes/setup.ts';
import { TRICK_TITLES } from '../../engine/lanes/titles.ts';
import type { SaturationView, Study } from '../../engine/lanes/types.ts';
import { ISSUE_WIDTHS } from '../../engine/machine/setup.ts';
import { Segmented, Select } from '../../views/controls/Choice.tsx';
import { Slider } from '../../views/controls/Slider.tsx';
import { NumberField } from '../../views/controls/TextField.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { change, useSetup } from './store.ts';
import { BOUNDS, setBound, setValue } from './trickEdits.ts';
import { WalkListing } from './WalkListing.tsx';

const OPTIONS = Object.entries(TRICK_TITLES).map(([value, label]) => ({
  value: value as TrickSetup['trick'],
  label,
}));
const LISTINGS = [
  { value: 'corrected', label: 'Corrected' },
  { value: 'printed', label: 'As printed' },
] as const;

function Values() {
  const values = numbersIn(useSetup('values').values);
  return (
    <details>
      <summary>The four halfwords</summary>
      {[0, 2].map((first) => (
        <div key={first} className="field-row">
          {[first, first + 1].map((place) => (
            <NumberField
              key={place}
              label={`Halfword ${place + 1}`}
              value={values[place]}
              least={-32768}
              most={32767}
              onChange={(value) => setValue(place, value)}
            />
          ))}
        </div>
      ))}
    </details>
  );
}

function SaturationChoices({ view }: { view: SaturationView }) {
  const setup = useSetup('listing', 'other', 'low', 'high', 'bits');
  return (
    <>
      <p className="hint">{view.summary}</p>
      {view.misprint && (
        <Segmented
          label="Listing"
          hidesLabel
          options={LISTINGS}
          value={setup.listing}
          onChange={(listing) => change({ listing })}
        />
      )}
      {view.misprint && setup.listing === 'printed' && <p className="problem">{view.misprint}</p>}
      {view.uses.map((bound) => (
        <Slider
          key={bound}
          {...BOUNDS[bound]}
          value={setup[bound]}
          onChange={(value) => setBound(bound, value)}
        />
      ))}
      <Values />
    </>
  );
}

/** A slider that stops only at the given sizes. */
function SizeSlider({
  label,
  field,
  sizes,
}: {
  label: string;
  field: 'issue' | 'size';
  sizes: readonly number[];
}) {
  const size = useSetup(field)[field];
  return (
    <Slider
      label={label}
      value={sizes.indexOf(size)}
      least={0}
      most={sizes.length - 1}
      shown={String(size)}
      onChange={(index) => change({ [field]: sizes[index] }, field)}
    />
  );
}

function Choices({ figure }: Pick<Study, 'figure'>) {
  const { constant, shift } = useSetup('constant', 'shift');
  switch (figure.kind) {
    case 'saturation':
      return <SaturationChoices view={figure} />;
    case 'tile':
      return <SizeSlider label="Mixes in a cycle" field="issue" sizes={ISSUE_WIDTHS} />;
    case 'constants':
      return (
        <Segmented
          label="A constant of the DCT"
          options={CONSTANT_IDS.map((value) => ({ value, label: value }))}
          value={constant}
          onChange={(chosen) => change({ constant: chosen })}
        />
      );
    case 'window':
      return (
        <>
          <Slider
            label="Shift, in r2"
            value={shift}
            least={0}
            most={15}
            onChange={(places) => change({ shift: places }, 'shift')}
          />
          <Values />
        </>
      );
    default:
      return <SizeSlider label="N, for N × N bytes" field="size" sizes={BLOCK_SIZES} />;
  }
}

export function TrickPanel({ study: { figure, walk } }: { study: Study }) {
  const { trick } = useSetup('trick');
  return (
    <>
      <PanelSection title="Tricks from the papers">
        <Select
          label="Trick"
          hidesLabel
          options={OPTIONS}
          value={trick}
          onChange={(chosen) => change({ trick: chosen })}
        />
        <Choices figure={figure} />
      </PanelSection>
      {figure.kind !== 'counts' && (
        <WalkListing walk={walk}>
          {figure.kind === 'saturation' && figure.constants.length > 0 && (
            <p className="hint">In every lane, {figure.constants.join(', ')}.</p>
          )}
        </WalkListing>
      )}
    </>
  );
}
