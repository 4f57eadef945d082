import type { SharedInput } from '../../browser/savedPage.ts';
import { MAX_COMPILED_BITS } from '../../engine/limits.ts';
import { MAPPING_TABLES } from '../../engine/permutation/mappingTables.ts';
import type { InputView } from '../../present/compiler/types.ts';
import { SUBWORD_SIZES, WIDTHS } from '../../present/networks/setup.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { bitOptions } from '../../ui/controls/options.ts';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { Examples } from '../../ui/permutation/Examples.tsx';
import { PermutationField } from '../../ui/permutation/PermutationField.tsx';
import { applyEdit, change, useIsStale, useProblem, useSetup } from './store.ts';

const FIRST_NUMBERS = ([0, 1] as const).map((value) => ({ value, label: String(value) }));

function SubwordSize() {
  const { subword } = useSetup('subword');
  return (
    <Select
      label="Each entry moves"
      options={bitOptions(SUBWORD_SIZES)}
      value={subword}
      onChange={(subword) => change({ subword })}
    />
  );
}

function PermutationTools({ bits }: { bits: number }) {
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
        <SubwordSize />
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

/** `readFirst` is the first number of the reading in view, which is 1 where the list itself suggests that. */
function MappingTools({ readFirst = 0 }: { readFirst?: 0 | 1 }) {
  const { first, inputBits, reading } = useSetup('first', 'inputBits', 'reading');
  return (
    <>
      <div className="field-row">
        <Select
          label="First number"
          options={FIRST_NUMBERS}
          value={first || reading === 'mapping' ? first : readFirst}
          onChange={(first) => change({ first, reading: 'mapping' })}
        />
        <NumberField
          label="Input bits (0 to fit)"
          value={inputBits}
          max={MAX_COMPILED_BITS}
          onChange={(inputBits) => change({ inputBits }, 'inputBits')}
        />
      </div>
      <p className="reading">
        A source may repeat or be left out. <code>z</code> is a zero and <code>x</code> is don’t-care.
      </p>
    </>
  );
}

/** Once the user types, the text decides whether it is a mapping. */
function changeInput(changes: Partial<SharedInput>, merge?: string): void {
  change('perm' in changes ? { ...changes, kind: 'permutation' } : changes, merge);
}

export function InputPanel({ facts }: { facts: InputView }) {
  const { kind, first, inputBits, ...input } = useSetup(
    'kind',
    'first',
    'inputBits',
    'perm',
    'direction',
    'order',
    'reading',
    'subword',
  );
  const problem = useProblem('perm');
  // While the target is refused, the facts are those of an earlier text.
  const isStale = useIsStale();
  const isSavedMapping = kind === 'mapping';
  // The two settings may be the cause of a mistake, so they stay in reach.
  const showsMappingTools = facts.first !== undefined || (problem !== undefined && first + inputBits > 0);
  const examples = (
    <Examples more={{ Mappings: MAPPING_TABLES }} onOpen={(id) => applyEdit({ type: 'example', id })} />
  );
  return (
    <PanelSection title="Input" action={examples}>
      <PermutationField
        label="Permutation"
        input={isSavedMapping ? { ...input, direction: 'gather', subword: 1 } : input}
        facts={problem || isStale ? undefined : facts}
        problem={problem}
        onChange={changeInput}
      />
      {showsMappingTools && <MappingTools readFirst={facts.first} />}
      {facts.isPermutation && !showsMappingTools ? (
        <PermutationTools bits={facts.bits} />
      ) : (
        !isSavedMapping && <SubwordSize />
      )}
    </PanelSection>
  );
}
