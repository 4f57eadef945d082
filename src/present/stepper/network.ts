import { toBits } from '../../engine/bits/word.ts';
import type { Executed } from '../../engine/machine/machine.ts';
import type { Packet } from '../../engine/machine/packet.ts';
import type { NetworkTrace } from '../../figures/network/data.ts';
import { nameBits } from '../networks/naming.ts';
import { traceMaskedStages, traceStages } from '../networks/stagesTrace.ts';
import type { Formatter } from './formatter.ts';

/** An instruction's stages as the Networks page draws them, with the bits keeping their letters and colours. */
export function networkTraceOf(
  { operation, sources, values }: Executed,
  packet: Packet,
  formatter: Formatter,
  step: number,
): NetworkTrace | undefined {
  const plan = operation.network?.(...values);
  if (!plan) return undefined;
  const word = formatter.word(sources[0], values[0], step - 1);
  const { width } = word;
  const size = formatter.letterSize(word) ?? 1;
  const cells = formatter.cells(word, size);
  const names = cells.map((cell) => cell.text);
  const isLettered =
    cells.every(({ text, hue }) => hue !== undefined && /^[a-z]/i.test(text)) &&
    new Set(names).size === names.length;
  const showsLetters = isLettered && formatter.display.shownAs === 'letters';

  const naming = nameBits({
    width,
    base: formatter.base,
    convention: { direction: 'gather', order: 'lsb', origin: 0 },
    ...(showsLetters
      ? { labels: 'letters', names, count: names.length, subword: size }
      : { labels: 'numbers', value: word.value, count: width, subword: 1 }),
  });
  naming.bits.forEach((bit, position) => {
    bit.hue = word.letters[position]?.hue ?? bit.hue;
  });
  const title = packet.statements[packet.statements.length - 1].text;
  const subword = showsLetters ? size : 1;
  if (plan.mask === undefined) return traceStages(title, plan.stages, naming, subword);
  const { operation: op, rotation: rotate = 0, stages } = plan;
  return traceMaskedStages(
    title,
    { op, rotate, follow: -1, mask: toBits(plan.mask, width), stages },
    naming,
    subword,
  );
}
