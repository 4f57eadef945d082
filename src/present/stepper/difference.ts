import type { History } from '../../engine/machine/history.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import type { Sample } from '../../engine/samples/sample.ts';
import { counted } from '../../engine/text/phrases.ts';

/** The samples keep their data below this address. */
const COMPARED_BYTES = 0x10000;

/** How a misprinted listing's run ends differently from the corrected one's. */
export function differenceOf(printed: History, corrected: History, { answer, display }: Sample): string {
  const [wrong, right] = [printed, corrected].map((history) => history.at(history.totals.steps));
  if (answer) {
    const [gives, should] = [wrong, right].map((machine) => {
      const register = machine.program.registers.named(answer);
      const base = display?.shownAs === 'signed' ? 'signed' : 'unsigned';
      return formatLanes(machine.read(register), register.width, display?.lane ?? register.width, base)
        .reverse()
        .join(' ');
    });
    return `${answer} ends as ${gives}, and should be ${should}.`;
  }
  const [left, expected] = [wrong, right].map(({ memory }) => memory.readBytes(0, COMPARED_BYTES));
  return `${counted(left.filter((byte, address) => byte !== expected[address]).length, 'byte')} of memory end up wrong.`;
}
