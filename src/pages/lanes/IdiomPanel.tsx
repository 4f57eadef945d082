import { ISSUE_WIDTHS } from '../../engine/machine/program.ts';
import { numbersIn } from '../../engine/text/phrases.ts';
import type { SaturationView } from '../../figures/saturation/data.ts';
import { BOUNDS } from '../../figures/saturation/data.ts';
import { BLOCK_SIZES, CONSTANT_IDS, type IdiomSetup } from '../../present/lanes/setup.ts';
import { IDIOM_TITLES } from '../../present/lanes/titles.ts';
import type { Study } from '../../present/lanes/types.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { Slider } from '../../ui/controls/Slider.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { Explained } from '../../ui/prose/Explained.tsx';
import { setBound, setValue } from './idiomEdits.ts';
import { RunListing } from './RunListing.tsx';
import { change, useSetup } from './store.ts';

const OPTIONS = Object.entries(IDIOM_TITLES).map(([value, label]) => ({
  value: value as IdiomSetup['trick'],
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
              min={-32768}
              max={32767}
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
      <p className="hint">
        <Explained>{view.summary}</Explained>
      </p>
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
      min={0}
      max={sizes.length - 1}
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
    case 'transpose':
      return <SizeSlider label="Mixes in a cycle" field="issue" sizes={ISSUE_WIDTHS} />;
    case 'multiples':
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
            min={0}
            max={15}
            onChange={(places) => change({ shift: places }, 'shift')}
          />
          <Values />
        </>
      );
    default:
      return <SizeSlider label="N, for N × N bytes" field="size" sizes={BLOCK_SIZES} />;
  }
}

export function IdiomPanel({ study: { figure, program } }: { study: Study }) {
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
        <RunListing program={program}>
          {figure.kind === 'saturation' && figure.constants.length > 0 && (
            <p className="hint">In every lane, {figure.constants.join(', ')}.</p>
          )}
        </RunListing>
      )}
    </>
  );
}
