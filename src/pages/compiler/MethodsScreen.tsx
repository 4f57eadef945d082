import { createClock } from '../../browser/clock.ts';
import type { MethodId } from '../../engine/compiler/options.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { BarMark } from '../../figures/bars/BarList.tsx';
import { FigurePane } from '../../figures/FigureView.tsx';
import type { InstructionView } from '../../figures/instruction/data.ts';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import type { MethodView, ProgramView } from '../../present/compiler/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableView } from '../../ui/controls/TableView.tsx';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { change, useIsStale } from './store.ts';

const FINISHED = createClock();
FINISHED.setState({ time: 1, last: 1, target: 1 });

const COLUMNS = {
  instructions: 'Instructions',
  cycles: 'Cycles',
  controlBits: 'Control bits',
  tableBytes: 'Table bytes',
};
type Count = keyof typeof COLUMNS;
const COUNTS = Object.keys(COLUMNS) as Count[];

/** What each name stands for. */
const MEANINGS: Record<MethodId, string> = {
  bfly: 'A whole butterfly or inverse butterfly network in one instruction',
  cross: 'Two butterfly stages in each instruction, with the fewest instructions',
  'cross-paper': 'Two butterfly stages in each instruction, set as the paper sets them',
  omflip: 'Omega-flip: two omega or flip stages in each instruction',
  grp: 'Group: sorts the bits into two groups by a mask',
  pperm: 'Partial permute: fills a few bits from a list of their sources',
  swperm: 'Subword permute moves 4-bit groups, and sieve picks bits from them',
  table: 'One table for each byte, and an OR of the results',
  shifts: 'One shift and one mask for each distance that bits move',
  bex: 'Bit extraction, with or without a rotation, across several words',
};

function countsOf(methods: MethodView[], count: Count): number[] {
  return methods.flatMap(({ program }) => (program ? program[count] : []));
}

function verdict(methods: MethodView[]): string {
  const cycles = countsOf(methods, 'cycles');
  if (cycles.length === 0) return 'No instruction method applies at this size. The Code view still does.';
  const fewest = Math.min(...cycles);
  const quickest = methods.filter(({ program }) => program?.cycles === fewest).map(({ name }) => name);
  return `Quickest here, at ${counted(fewest, 'cycle')}: ${quickest.join('; ')}. Loading controls and tables is not counted.`;
}

function Counts({ program, methods }: { program: ProgramView; methods: MethodView[] }) {
  return COUNTS.map((count) => (
    <td key={count}>
      <span className="measure">
        {withCommas(program[count])}
        {program[count] > 0 && <BarMark value={program[count]} among={countsOf(methods, count)} />}
      </span>
    </td>
  ));
}

function Row({
  method: { id, name, program, whyNot },
  methods,
}: {
  method: MethodView;
  methods: MethodView[];
}) {
  if (!program) {
    return (
      <tr className="not-applicable">
        <th scope="row">
          {name}
          <small className="meaning-of">{MEANINGS[id]}</small>
        </th>
        <td colSpan={COUNTS.length + 1}>{whyNot}</td>
      </tr>
    );
  }
  return (
    <tr>
      <th scope="row">
        {name}{' '}
        <small>
          {program.width}-bit registers
          {program.minimal && <span className="minimal">, {program.minimal}</span>}
        </small>
        <small className="meaning-of">{MEANINGS[id]}</small>
      </th>
      <Counts program={program} methods={methods} />
      <td>
        <span className="row-actions">
          <Button aria-label={`Derive ${name}`} onClick={() => change({ view: 'derivation', method: id })}>
            Derive
          </Button>
          <StepperLink run={program.run} aria-label={`Step ${name} in the Stepper`}>
            Step
          </StepperLink>
        </span>
      </td>
    </tr>
  );
}

export function MethodsScreen({ methods, task }: { methods: MethodView[]; task?: InstructionView }) {
  const isStale = useIsStale();
  return (
    <PageStage
      hint="Each program is run on labelled bits, which counts it and proves it for every input."
      footer={<Sentence>{isStale ? STALE_SENTENCE : verdict(methods)}</Sentence>}
    >
      <PictureArea isStale={isStale}>
        {task && (
          <div className="task-picture">
            <FigurePane picture={instructionPicture(task, 1)} clock={FINISHED} resetKey="task" />
          </div>
        )}
        <TableView label="Methods">
          <table className="data-table methods">
            <thead>
              <tr>
                {['Method', ...Object.values(COLUMNS), 'Open'].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {methods.map((method) => (
                <Row key={method.id} method={method} methods={methods} />
              ))}
            </tbody>
          </table>
        </TableView>
      </PictureArea>
    </PageStage>
  );
}
