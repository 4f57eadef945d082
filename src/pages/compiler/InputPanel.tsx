import { KINDS } from '../../engine/compiler/setup.ts';
import type { InputView } from '../../engine/compiler/view/types.ts';
import { MAX_COMPILED_BITS } from '../../engine/limits.ts';
import { SUBWORD_SIZES, WIDTHS } from '../../engine/networks/setup.ts';
import { MAPPING_TABLES } from '../../engine/permutation/mappingTables.ts';
import { Button } from '../../views/controls/Button.tsx';
import { Segmented, Select } from '../../views/controls/Choice.tsx';
import { bitOptions, namedOptions } from '../../views/controls/options.ts';
import { NumberField } from '../../views/controls/TextField.tsx';
import { Advice, PanelSection } from '../../views/page/PageLayout.tsx';
import { Examples } from '../../views/permutation/Examples.tsx';
import { PermutationField } from '../../views/permutation/PermutationField.tsx';
import { applyEdit, change, useIsStale, useResults, useSetup } from './store.ts';

const FIRST_NUMBERS = ([0, 1] as const).map((value) => ({ value, label: String(value) }));

function PermutationTools({ bits }: { bits: number }) {
  const { subword } = useSetup('subword');
  const isStale = useIsStale();
  const sizes = [...new Set([...WIDTHS, bits])].sort((one, other) => one - other);
  return (
    <>
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(sizes)}
          value={bits}
          onChange={(width) => applyEdit({ type: 'resize', width })}
        />
        <Select
          label="Each entry moves"
          options={bitOptions(SUBWORD_SIZES)}
          value={subword}
          onChange={(subword) => change({ subword })}
        />
      </div>
      <div className="field-row">
        <Button disabled={isStale} onClick={() => applyEdit({ type: 'invert' })}>
          Invert
        </Button>
        <Button disabled={isStale} onClick={() => applyEdit({ type: 'shuffle' })}>
          Shuffle
        </Button>
      </div>
    </>
  );
}

function MappingTools() {
  const { first, inputBits } = useSetup('first', 'inputBits');
  return (
    <>
      <div className="field-row">
        <Select
          label="First number"
          options={FIRST_NUMBERS}
          value={first}
          onChange={(first) => change({ first })}
        />
        <NumberField
          label="Input bits (0 to fit)"
          value={inputBits}
          most={MAX_COMPILED_BITS}
          onChange={(inputBits) => change({ inputBits }, 'inputBits')}
        />
      </div>
      <p className="reading">
        A source may repeat or be left out. <code>z</code> is a zero and <code>x</code> is don’t-care.
      </p>
    </>
  );
}

export function InputPanel({ facts }: { facts: InputView }) {
  const { kind, ...input } = useSetup('kind', 'perm', 'direction', 'order', 'subword');
  const problem = useResults((results) => results.problem);
  const isMapping = kind === 'mapping';
  const examples = (
    <Examples more={{ Mappings: MAPPING_TABLES }} onOpen={(id) => applyEdit({ type: 'example', id })} />
  );
  return (
    <PanelSection title="Input" action={examples}>
      <Segmented
        label="Kind of input"
        hidesLabel
        options={namedOptions(KINDS)}
        value={kind}
        onChange={(kind) => change({ kind })}
      />
      <PermutationField
        label={isMapping ? 'Mapping' : 'Permutation'}
        input={isMapping ? { ...input, direction: 'gather', subword: 1 } : input}
        facts={problem ? undefined : facts}
        problem={problem}
        onChange={change}
      />
      {problem && !isMapping && (
        <Advice action="Read it as a mapping" onAct={() => change({ kind: 'mapping' })}>
          Does it repeat, drop or clear bits?
        </Advice>
      )}
      {isMapping ? <MappingTools /> : <PermutationTools bits={facts.bits} />}
    </PanelSection>
  );
}
