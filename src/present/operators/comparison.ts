import { hasClock } from '../../engine/circuits/circuit.ts';
import { unitNamed } from '../../engine/operators/catalogue.ts';
import { factsOf } from '../../engine/operators/measures.ts';
import { hexOf, packed, signOf, valuesOfDigits } from '../../engine/operators/operands.ts';
import { type Run, runOf } from '../../engine/operators/run.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../engine/operators/settings.ts';
import { readTask, widthOf } from '../../engine/operators/task.ts';
import type { Unit } from '../../engine/operators/unit.ts';
import { listed, withCommas } from '../../engine/text/phrases.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';
import type { BitRow } from '../../figures/bits/data.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import { afterDelays, bitsPanel, timedSteps } from './figures.ts';
import { operandRows, portRow } from './rows.ts';
import { changedBits, settlingTime } from './sentences.ts';
import type { Facts } from './types.ts';

/** The same operands and choices, for another unit. Signed digits are given to a binary one as their value. */
function settingsFor(alternative: Unit, { unit, task }: Run): Settings {
  const sign = signOf(task.isSigned);
  const settings: Settings = { ...task.settings, size: task.size, op: task.op, forced: '', traced: -1, sign };
  for (const operand of unit.operands ?? []) {
    const { name, isDigits } = operand;
    if (isDigits && alternative.operands?.[0].isDigits) continue;
    const word = isDigits
      ? packed(valuesOfDigits(task[name], task.minus[name] ?? 0n, task.lanes), task.lanes)
      : task[name];
    settings[name] = hexOf(word, widthOf(unit, operand));
  }
  return settings;
}

/** Nothing, for a unit that lacks this size, sign or operation. */
function runFor(alternative: Unit, run: Run): Run | undefined {
  if (alternative === run.unit) return run;

  const task = readTask(alternative, settingsFor(alternative, run), []);
  return task && task.isSigned === run.task.isSigned ? runOf(alternative, task) : undefined;
}

function namesOf(comparedWith: Unit[]): string[] {
  const titles = comparedWith.map(({ title }) => title.replace(/^\|a − b\|: | (adder|multipliers?)$/g, ''));
  const names = comparedWith.map(({ variant }, index) =>
    titles.indexOf(titles[index]) === titles.lastIndexOf(titles[index]) ? titles[index] : (variant ?? ''),
  );
  return names.map((name) => name[0].toUpperCase() + name.slice(1));
}

export function comparisonFigure(run: Run): PanelFigure {
  const comparedWith = (run.unit.comparedWith ?? []).map(unitNamed);
  const names = namesOf(comparedWith);
  const runs = comparedWith.map((alternative) => runFor(alternative, run));
  const facts = comparedWith.map((alternative, index) =>
    factsOf(alternative, runs[index]?.task.settings ?? DEFAULT_SETTINGS),
  );
  const barsOf = (
    title: string,
    measure: (index: number) => number | undefined,
    missing = 'not in this mode',
  ): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      comparedWith.map((alternative, index) => {
        const value = measure(index);
        const action = {
          label: `Open ${names[index]}: ${title}`,
          edit: { unit: alternative.id, forced: '', path: '' },
        };
        return {
          name: names[index],
          value: value ?? 0,
          text: value === undefined ? missing : Number.isInteger(value) ? withCommas(value) : String(value),
          isOurs: alternative === run.unit,
          action,
        };
      }),
    ],
  });
  const measured = (title: string, fact: keyof Facts) =>
    barsOf(title, (index) => (fact !== 'toggles' || runs[index] ? facts[index][fact] : undefined));
  const quoted = ['NAND gates at 90 nm, quoted', 'Delay in ns, quoted'].map((title, part) =>
    barsOf(title, (index) => comparedWith[index].quoted?.[part], 'none given'),
  );
  const bars = [
    [
      measured('Gates', 'gates'),
      measured('Critical path, in gates', 'depth'),
      measured('Toggles per cycle', 'toggles'),
    ],
    ...(comparedWith.some((alternative) => alternative.quoted) ? [quoted] : []),
  ];

  const results = runs.flatMap((own, index): BitRow | [] => {
    const row = own && portRow(own, 'y');
    return row ? { ...row, name: names[index], frames: row.frames.slice(-1), actions: undefined } : [];
  });
  const absent = names.filter((_, index) => !runs[index]);
  const absence =
    absent.length > 0 ? ` ${listed(absent)} ${absent.length > 1 ? 'have' : 'has'} no such mode.` : '';
  const hint = 'The same operands in each design. Click a bar to open its design.';
  if (hasClock(run.circuit)) {
    const cycles = runs.flatMap((own, index) =>
      own ? `${names[index]} takes ${own.testVectors.length} cycles` : [],
    );
    return {
      panels: [[bitsPanel('The last results', results)], ...bars],
      steps: [{ sentence: `${listed(cycles)}.${absence}`, frame: 0, time: 0 }],
      hint,
    };
  }
  const changes = results.map((row) => `${changedBits(row).length} in ${row.name}`);
  const summary = run.before
    ? `Result digits that the flip changed: ${listed(changes)}.`
    : `Gate delays on these operands: ${listed(results.map((row) => `${settlingTime(row)} for ${row.name}`))}.${absence}`;
  const progressAt = (time: number) =>
    results.map(({ name, times = [] }) => `${name} has ${times.filter((own) => own <= time).length}`);
  return {
    panels: [
      [
        bitsPanel('The operands, and each design’s result', [
          ...operandRows(run).map((row) => ({ ...row, showsValues: false })),
          ...results,
        ]),
      ],
      ...bars,
    ],
    steps: timedSteps(
      results.flatMap(({ times = [] }) => times),
      (time) => `${afterDelays(time)}, ${listed(progressAt(time))} of the result’s bits.`,
      summary,
    ),
    hint,
  };
}
