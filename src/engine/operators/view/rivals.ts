import type { Problem } from '../../errors.ts';
import type { BarsPanel, BitRow, Sheet } from '../../sheets/types.ts';
import { listed, withCommas } from '../../text/phrases.ts';
import { unitNamed } from '../catalogue.ts';
import { hexOf, packed, valuesOfDigits } from '../operands.ts';
import { DEFAULT_OPERATORS, type OperatorsSetup } from '../setup.ts';
import { readTask, widthOf } from '../task.ts';
import type { Unit } from '../unit.ts';
import { factsOf } from './facts.ts';
import { operandRows, portRow } from './rows.ts';
import { type Run, runOf } from './run.ts';
import { afterDelays, bitsPanel, hasClock, timedSteps } from './sheets.ts';
import { changedBits, settlingTime } from './telling.ts';
import type { Facts } from './types.ts';

/** The same operands and choices, for another unit. Signed digits are given to a binary one as their value. */
function setupFor(rival: Unit, { unit, task }: Run): OperatorsSetup {
  const setup = {
    ...task.setup,
    size: task.size,
    op: task.op,
    forced: '',
    traced: -1,
    sign: task.isSigned ? 'signed' : 'unsigned',
  } as OperatorsSetup;
  for (const operand of unit.operands ?? []) {
    const { name, isDigits } = operand;
    if (isDigits && rival.operands?.[0].isDigits) continue;
    const word = isDigits
      ? packed(valuesOfDigits(task[name], task.minus[name] ?? 0n, task.lanes), task.lanes)
      : task[name];
    setup[name] = hexOf(word, widthOf(unit, operand));
  }
  return setup;
}

/** Nothing, for a rival that lacks this size, sign or operation. */
function runFor(rival: Unit, run: Run): Run | undefined {
  if (rival === run.unit) return run;
  const problems: Problem[] = [];
  const task = readTask(rival, setupFor(rival, run), problems);
  return task && task.isSigned === run.task.isSigned ? runOf(rival, task) : undefined;
}

function namesOf(rivals: Unit[]): string[] {
  const titles = rivals.map(({ title }) => title.replace(/^\|a − b\|: | (adder|multipliers?)$/g, ''));
  const names = rivals.map(({ variant }, index) =>
    titles.indexOf(titles[index]) === titles.lastIndexOf(titles[index]) ? titles[index] : (variant ?? ''),
  );
  return names.map((name) => name[0].toUpperCase() + name.slice(1));
}

export function rivalsSheet(run: Run): Sheet {
  const rivals = (run.unit.rivals ?? []).map(unitNamed);
  const names = namesOf(rivals);
  const runs = rivals.map((rival) => runFor(rival, run));
  const facts = rivals.map((rival, index) => factsOf(rival, runs[index]?.task.setup ?? DEFAULT_OPERATORS));
  const barsOf = (
    title: string,
    measure: (index: number) => number | undefined,
    missing = 'not in this mode',
  ): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      rivals.map((rival, index) => {
        const value = measure(index);
        const press = {
          label: `Open ${names[index]}: ${title}`,
          edit: { unit: rival.id, forced: '', path: '' },
        };
        return {
          name: names[index],
          value: value ?? 0,
          text: value === undefined ? missing : Number.isInteger(value) ? withCommas(value) : String(value),
          isOurs: rival === run.unit,
          press,
        };
      }),
    ],
  });
  const measured = (title: string, fact: keyof Facts) =>
    barsOf(title, (index) => (fact !== 'toggles' || runs[index] ? facts[index][fact] : undefined));
  const quoted = ['NAND gates at 90 nm, quoted', 'Delay in ns, quoted'].map((title, part) =>
    barsOf(title, (index) => rivals[index].quoted?.[part], 'none given'),
  );
  const bars = [
    [
      measured('Gates', 'gates'),
      measured('Longest path, in gates', 'depth'),
      measured('Toggles in a cycle', 'toggles'),
    ],
    ...(rivals.some((rival) => rival.quoted) ? [quoted] : []),
  ];

  const results = runs.flatMap((own, index): BitRow | [] => {
    const row = own && portRow(own, 'y');
    return row ? { ...row, name: names[index], frames: row.frames.slice(-1), presses: undefined } : [];
  });
  const absent = names.filter((_, index) => !runs[index]);
  const absence =
    absent.length > 0 ? ` ${listed(absent)} ${absent.length > 1 ? 'have' : 'has'} no such mode.` : '';
  const hint = 'The same operands in each design. Click a bar to open its design.';
  if (hasClock(run)) {
    const cycles = runs.flatMap((own, index) =>
      own ? `${names[index]} takes ${own.beats.length} cycles` : [],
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
