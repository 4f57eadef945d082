import { useEffect, useState } from 'react';
import { createClock } from '../../browser/clock.ts';
import { ZoomPane } from '../../drawing/ZoomPane.tsx';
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
const exampleClock = createClock();
exampleClock.getState().setLast(1);

/** Runs an entry's example, and plays it once. */
function useExample(isa: string, form: FormView | undefined): InstructionView | undefined {
  const [shown, setShown] = useState<{ form: FormView; view?: InstructionView }>();
  useEffect(() => {
    if (!form) return undefined;
    let isCurrent = true;
    askEngine(
      'viewExample',
      { isa, ...form.example, maxSteps: EXAMPLE_STEPS },
      { shownAs: 'letters', lane: 8 },
    ).then((run) => {
      if (!isCurrent) return;
      setShown({ form, view: run?.instruction });
      exampleClock.getState().seek(0);
      exampleClock.getState().togglePlay();
    }, fail);
    return () => {
      isCurrent = false;
    };
  }, [isa, form]);
  return shown?.form === form ? shown?.view : undefined;
}

/** Forms whose name matches come first, then those whose help does. */
function search({ forms }: DialectView, query: string): FormView[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  const byName = forms.filter(({ name, aliases = [] }) => matches([name, ...aliases].join(' ')));
  return [
    ...new Set([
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
  const found = search(dialect, query);
  const showsQuoted = wantsQuoted && dialect.quoted.length > 0;
  const form = showsQuoted ? undefined : (found.find((candidate) => candidate.key === chosen) ?? found[0]);
  const example = useExample(dialect.id, form);

  const list = useKeepInView<HTMLUListElement>('[aria-current=true]', form);

  function choose({ key }: FormView): void {
    setWantsQuoted(false);
    change({ form: key }, 'form');
  }

  function openExample({ example: program }: FormView): void {
    stepperDocument
      .getState()
      .open({ ...currentSetup(), ...program, breakpoints: '', traced: '', sample: '', view: 'instruction' });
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
            {found.map((entry) => (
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
          {found.length === 0 && <p className="hint">Nothing in {dialect.id} matches.</p>}
        </div>
        {showsQuoted && <QuotedFigures dialect={dialect} />}
        {form && (
          <div className="reference-entry">
            <FormHelp form={form} />
            <Button onClick={() => openExample(form)}>Open this example</Button>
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
