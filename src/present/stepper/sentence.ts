import { toLanes } from '../../engine/bits/word.ts';
import { WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import type { Executed, Resolved, StepRecord } from '../../engine/machine/machine.ts';
import type { FormattedOperand } from '../../engine/machine/operation.ts';
import { whySkipped } from '../../engine/machine/packet.ts';
import type { Program } from '../../engine/machine/program.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import { type Formatter, nameOf, shortened } from './formatter.ts';

/** Lanes that hold numbers are read out as numbers, unless the user has asked for bits. */
function resultOf(
  { operation: { flow, showLane }, target, result }: Executed,
  step: number,
  formatter: Formatter,
): string {
  const laneBits = typeof flow === 'object' ? flow.laneBits : 0;
  const wantsBits = formatter.display.shownAs === 'hex' || formatter.display.shownAs === 'binary';
  if (!showLane || laneBits < 8 || wantsBits || (formatter.run.formats && formatter.showsTypes))
    return formatter.formatted(formatter.word(target, result, step));
  const lanes = toLanes(result, target.width, laneBits).reverse();
  return shortened(lanes.map((lane) => showLane(lane, undefined, formatter.base === 'signed')).join(' '));
}

/** Where a jump through a register lands. A listing's instructions have addresses, which say less than their lines do. */
function destinationAt(address: number, program?: Program): string {
  const packet = program?.packetAt.get(address);
  if (program?.entry === undefined || packet === undefined) return `instruction ${address}, counting from 0`;
  const line = program.packets[packet]?.statements[0].place.line;
  return line === undefined ? 'the caller, and so ends' : `line ${line}`;
}

/** What step number `step` did, in words, with the real values. Of many lanes, it tells of `focus`. */
export function sentenceOf(
  record: StepRecord,
  step: number,
  formatter: Formatter,
  focus?: number,
): Pick<InstructionView, 'sentence' | 'verdict'> {
  const { packet, executed, branch } = record;
  const speak = (sources: Resolved[], values: bigint[]) =>
    sources.map((place, index): FormattedOperand => {
      const name = nameOf(place);
      const value = values[index];
      const word = formatter.word(place, value, step - 1);
      return {
        name,
        value,
        isSigned: formatter.base === 'signed' || (formatter.showsTypes && word.format?.kind === 'signed'),
        focus,
        // A vector's lanes are in the picture, and would swamp the sentence.
        shown:
          place.kind === 'literal' || (formatter.isAutomatic && place.width > WIDEST_SCALAR)
            ? name
            : formatter.formatted(word),
      };
    });
  const names = [...new Set(packet.statements.map(({ instruction }) => instruction.name))];
  const subject =
    names.length === 1
      ? `${formatter.run.program?.source ? 'The ' : ''}${names[0]}`
      : `The group of ${listed(names)}`;
  if (record.isSkipped) {
    const verdict = `${whySkipped(packet)}, so ${subject} does nothing`;
    return { sentence: `${verdict}, though it still takes its slot.`, verdict };
  }

  const clauseOf = ({ operation, sources, values }: Executed) =>
    operation.describe(...speak(sources, values));
  const main = executed.filter(({ isSideEffect }) => !isSideEffect);
  const isGroup =
    formatter.isAutomatic &&
    main.length > 1 &&
    packet.statements.length === 1 &&
    (main.length > 2 || main[0].target.width > WIDEST_SCALAR);
  const told = isGroup ? executed.filter((one) => one === main[0] || one.isSideEffect) : executed;
  const clauses = [...new Set(told.map(clauseOf))].filter(Boolean);
  if (isGroup) clauses.splice(1, 0, `does likewise for ${counted(main.length - 1, 'more result')}`);
  // An aside with no clause of its own, such as a flag, is named only if it is set.
  const worthNaming = told.filter(
    (one) => !one.isSideEffect || clauseOf(one) !== '' || (one.target.width === 1 && one.result === 1n),
  );
  const results = worthNaming.map((one) => `${nameOf(one.target)} = ${resultOf(one, step, formatter)}`);
  const did = clauses.length === 0 ? '' : `${subject} ${clauses.join(', and ')}.`;
  const description =
    did && results.length > 0 ? `${did} Now ${listed(results, 2)}.`.replace(/…\.$/, '…') : did;
  if (!branch || !packet.branch) {
    const isUndrawn = executed.every(({ isSideEffect }) => isSideEffect);
    const sentence =
      description ||
      (packet.prints && `${subject} prints to the program’s output.`) ||
      `${subject} changes nothing${packet.dynamic && packet.remark ? `: it ${packet.remark}` : ''}.`;
    return { sentence, verdict: isUndrawn ? (did || sentence).slice(0, -1) : undefined };
  }

  const { to, describe } = packet.branch;
  const condition = describe(...speak(branch.sources, branch.values));
  const destination =
    typeof to === 'function' ? destinationAt(to(...branch.values), formatter.run.program) : to.name;
  const outcome = branch.isTaken ? `goes to ${destination}` : 'goes on to the next line';
  if (
    typeof to !== 'function' &&
    to.packet === Number.MAX_SAFE_INTEGER &&
    formatter.run.program?.entry !== undefined
  )
    return { sentence: `${subject} ends the program.`, verdict: 'The program ends' };
  const verdict = condition
    ? `${condition.replace(/^the /, 'The ')} is ${branch.isTaken}, so the run ${outcome}`
    : `The run ${outcome}`;
  return { sentence: `${description} ${verdict}.`.trim(), verdict };
}
