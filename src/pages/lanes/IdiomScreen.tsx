import { numbersIn } from '../../engine/text/phrases.ts';
import { BarList } from '../../figures/bars/BarList.tsx';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { kindOf } from '../../figures/registry.ts';
import type { IdiomSetup } from '../../present/lanes/setup.ts';
import type { CountsView, Study } from '../../present/lanes/types.ts';
import { TableView } from '../../ui/controls/TableView.tsx';
import { Narration, Sentence } from '../../ui/page/Narration.tsx';
import { PageStage } from '../../ui/page/PageLayout.tsx';
import { IDIOM_HANDLERS } from './idiomEdits.ts';
import { clock } from './store.ts';

const HINTS: Record<string, string> = {
  saturation:
    'Drag an input along the bottom, or a bound up the side. The dashed curve is what the listing should give.',
  transpose: 'Each step is one cycle.',
  multiples: 'The mark on each bar is the constant.',
  window: 'Drag the window by its knob.',
};

function Counts({ view, sentence }: { view: CountsView; sentence: string }) {
  return (
    <PageStage hint="From Oh, Lee and Park (2001)." footer={<Sentence>{sentence}</Sentence>}>
      <TableView label="Instruction counts" className="count-charts">
        {view.charts.map(({ title, table, bars }) => (
          <section key={title}>
            <h2>Instructions for {title}</h2>
            <BarList
              bars={bars.map(({ name, count, isQuoted }) => ({
                name,
                value: count,
                isOurs: !isQuoted,
                text: isQuoted ? 'quoted' : 'counted',
              }))}
            />
            {bars.length === 1 && <p className="hint">{table} has no other machine at this size.</p>}
          </section>
        ))}
      </TableView>
    </PageStage>
  );
}

export function IdiomScreen({ study: { figure, program }, setup }: { study: Study; setup: IdiomSetup }) {
  if (figure.kind === 'counts') return <Counts view={figure} sentence={program.steps[0].sentence} />;
  const shown = {
    ...figure,
    program: program,
    inputs: numbersIn(setup.values),
    bounds: setup,
    shift: setup.shift,
  };
  return (
    <FigureStage
      name={setup.trick}
      picture={pictureOf(kindOf<typeof shown, typeof IDIOM_HANDLERS>(shown), shown, IDIOM_HANDLERS)}
      clock={clock}
      hint={HINTS[figure.kind]}
      narration={<Narration clock={clock} steps={program.steps} />}
    />
  );
}
