import { useEffect, useMemo, useState } from 'react';
import { createClock } from '../../browser/clock.ts';
import { ZoomPane } from '../../drawing/ZoomPane.tsx';
import type { FormExample } from '../../engine/assembler/listing/instructionSet.ts';
import { AUTOMATIC_LANES } from '../../engine/samples/sample.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { FigureView } from '../../figures/FigureView.tsx';
import type { InstructionView } from '../../figures/instruction/data.ts';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { PlainTable, TableView } from '../../ui/controls/TableView.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import type { DialectView, FormView } from '../../ui/editor/data.ts';
import { FormHelp } from '../../ui/editor/FormHelp.tsx';
import { Sentence } from '../../ui/page/Narration.tsx';
import { PageStage } from '../../ui/page/PageLayout.tsx';
import { Transport } from '../../ui/page/Transport.tsx';
import { stepperDocument } from './saved.ts';
import { askEngine, change, currentSetup, fail, useDialect, useSetup } from './store.ts';

const EXAMPLE_STEPS = 20;
const MAX_LISTED = 300;
const exampleClock = createClock();
exampleClock.getState().setLast(1);

interface Example {
  form: FormView;
  program?: FormExample;
  view?: InstructionView;
}

async function exampleFor({ id: isa, listing }: DialectView, form: FormView): Promise<Example> {
  const program = await askEngine('exampleOfForm', isa, form.key);
  const display = { shownAs: 'letters', lane: listing ? AUTOMATIC_LANES : 8 } as const;
  const run =
    program && (await askEngine('viewExample', { isa, ...program, maxSteps: EXAMPLE_STEPS }, display));
  return { form, program, view: run?.instruction };
}

/** Runs an entry's example, and plays it once. */
function useExample(dialect: DialectView, form: FormView | undefined): Example | undefined {
  const [shown, setShown] = useState<Example>();
  useEffect(() => {
    if (!form) return undefined;
    let isCurrent = true;
    exampleFor(dialect, form).then((example) => {
      if (!isCurrent) return;
      setShown(example);
      exampleClock.getState().seek(0);
      exampleClock.getState().togglePlay();
    }, fail);
    return () => {
      isCurrent = false;
    };
  }, [dialect, form]);
  return shown?.form === form ? shown : undefined;
}

/** How mnemonics shorten the words that people search for. */
const ABBREVIATIONS = new Map(
  Object.entries({
    shuffle: ['shuf', 'perm', 'tbl', 'gather'],
    permute: ['shuf', 'perm', 'tbl', 'gather'],
    popcount: ['popcnt', 'cpop', 'cnt'],
    multiply: ['mul'],
    compare: ['cmp'],
    subtract: ['sub'],
    convert: ['cvt'],
    saturate: ['saturat'],
  }),
);

/** Forms whose name matches come first, then those whose help does. */
function search({ forms }: DialectView, query: string): FormView[] {
  const words = query.toLowerCase().split(/\s+/);
  const spellings = words.map((word) => [
    word,
    ...(word.length > 4 ? [word.replace(/s$/, '')] : []),
    ...(ABBREVIATIONS.get(word) ?? []),
  ]);
  const matches = (text: string) =>
    spellings.every((own) => own.some((word) => text.toLowerCase().includes(word)));
  const byName = forms.filter(({ name, aliases = [] }) => matches([name, ...aliases].join(' ')));
  const exact = byName.filter(({ name }) => name.toLowerCase() === words[0]);
  return [
    ...new Set([
      ...exact,
      ...byName,
      ...forms.filter(({ syntax, summary, note }) => matches(`${syntax} ${summary} ${note ?? ''}`)),
    ]),
  ];
}

function QuotedFigures({ dialect }: { dialect: DialectView }) {
  return (
    <TableView label="Quoted figures">
      <p className="advice">These figures are quoted from the papers. Bitloom does not compute them.</p>
      {dialect.quoted.map(({ title, source, rows }) => (
        <PlainTable key={title} caption={`${title}: quoted from ${source}`} rows={rows} />
      ))}
    </TableView>
  );
}

export function ReferenceScreen() {
  const dialect = useDialect();
  const [query, setQuery] = useState('');
  const { form: chosen } = useSetup('form');
  const [wantsQuoted, setWantsQuoted] = useState(false);
  const found = useMemo(() => search(dialect, query), [dialect, query]);
  const showsQuoted = wantsQuoted && dialect.quoted.length > 0;
  const form = showsQuoted
    ? undefined
    : (found.find((candidate) => candidate.key === chosen) ??
      found.find(({ name }) => name === chosen.split(' ')[0]) ??
      found[0]);
  const { view: example, program } = useExample(dialect, form) ?? {};
  // A long list shows the part around the chosen form. It moves only by whole parts, so a press does not shift it.
  const first = MAX_LISTED * Math.floor(Math.max(0, found.indexOf(form as FormView)) / MAX_LISTED);
  const shown = found.slice(first, first + MAX_LISTED);

  const list = useKeepInView<HTMLUListElement>('[aria-current=true]', form);

  function choose({ key }: FormView): void {
    setWantsQuoted(false);
    change({ form: key }, 'form');
  }

  function openExample(): void {
    stepperDocument.getState().open({
      ...currentSetup(),
      width: 64,
      ...program,
      entry: '',
      breakpoints: '',
      traced: '',
      sample: '',
      view: 'instruction',
    });
  }

  const tools = dialect.quoted.length > 0 && (
    <Button aria-pressed={showsQuoted} onClick={() => setWantsQuoted(!showsQuoted)}>
      Quoted figures
    </Button>
  );
  const footer = (
    <>
      <Transport clock={exampleClock} />
      <Sentence>{example?.sentence}</Sentence>
    </>
  );
  return (
    <PageStage hint={dialect.summary} tools={tools} footer={footer}>
      <div className="reference">
        <div className="reference-index">
          <TextField
            label="Search the instructions"
            value={query}
            limit={100}
            onChange={(text) => {
              setQuery(text);
              setWantsQuoted(false);
            }}
          />
          <ul ref={list} aria-label="Instructions">
            {shown.map((entry) => (
              <li key={entry.key}>
                <button
                  type="button"
                  className="row-button mono"
                  aria-current={entry === form}
                  onClick={() => choose(entry)}
                >
                  {entry.syntax} {entry.cores && <small className="hint">{entry.cores.join(', ')}</small>}
                </button>
              </li>
            ))}
          </ul>
          {found.length === 0 && <p className="hint">Nothing in {dialect.name} matches.</p>}
          {shown.length < found.length && (
            <p className="hint">
              {first + 1} to {first + shown.length} of {withCommas(found.length)} forms.{' '}
              <button
                type="button"
                className="link"
                onClick={() => choose(found[first + MAX_LISTED] ?? found[0])}
              >
                Next
              </button>
            </p>
          )}
        </div>
        {showsQuoted && <QuotedFigures dialect={dialect} />}
        {form && (
          <div className="reference-entry">
            <FormHelp form={form} />
            <Button disabled={!program} onClick={openExample}>
              Open this example
            </Button>
            <ZoomPane resetKey={form.syntax}>
              {(viewport) =>
                example && (
                  <FigureView
                    picture={instructionPicture(example, 1)}
                    clock={exampleClock}
                    viewport={viewport}
                  />
                )
              }
            </ZoomPane>
          </div>
        )}
      </div>
    </PageStage>
  );
}
