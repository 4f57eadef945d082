import { binaryDigits, countOnes, formatBits, range } from '../../engine/bits/word.ts';
import { type DecoderBlock, lrotc } from '../../engine/networks/maskDecoder.ts';
import type { MaskOperation } from '../../engine/networks/maskOperations.ts';
import type { StageShape } from '../../engine/networks/stage.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Diagram, MaskSection, StageSection, Step } from '../../figures/network/data.ts';
import { rowsOf } from './diagram.ts';
import type { MaskRequest } from './maskDiagram.ts';
import type { Naming } from './naming.ts';
import { followSentence, giving } from './wordSteps.ts';

const distanceOf = ({ shape }: StageSection) => (shape as StageShape).distance;

function goal(operation: MaskOperation, ones: number, rotation: number): string {
  if (ones === 0 && operation !== 'grp') return `The mask has no ones, so ${operation} gives zero.`;
  const bits = ones === 0 ? 'bits' : counted(ones, 'bit');
  switch (operation) {
    case 'pex':
      return `pex packs the ${bits} under the mask’s ones into the low end, in order.`;
    case 'pdep':
      return `pdep spreads the lowest ${bits} out to the mask’s ones, in order.`;
    case 'grp':
      return `grp sends the ${bits} under a 1 to the low end and the rest to the high end, using two networks.`;
    case 'bex-rot':
      return `bex-rot packs the ${bits} under the mask’s ones, and rotates the result left by ${rotation} on the way.`;
  }
}

function countSentence({ mask, counts }: MaskSection): string {
  const running =
    counts.length <= 16 ? `: ${counts.join(', ')}` : `, up to ${counts[counts.length - 1]} in all`;
  const name = mask.length <= 64 ? `mask ${formatBits(mask, 16)}` : 'the mask';
  return `The decoder counts the ones of ${name} from bit 0 up to each position${running}.`;
}

function decodeSentence(stage: StageSection, blocks: DecoderBlock[], width: number): string {
  const size = distanceOf(stage);
  const own = blocks.slice(0, width / (2 * size));
  const { tap, count, turns } = own[0];
  const span = tap === 0 ? 'at mask bit 0' : `over mask bits 0 to ${tap}`;
  const rotated = turns === count ? '' : `, plus ${turns - count} for the rotation`;
  const controls = size <= 16 ? ` = ${binaryDigits(lrotc(size, turns))}` : '';
  const others = own.slice(1).map((block) => block.turns);
  const rest =
    others.length === 0
      ? ''
      : ` The next ${others.length === 1 ? 'block uses' : 'blocks use'} ${listed(others, 4)}.`;
  const second =
    blocks.length > own.length ? ' The second network counts zeros, and adds the total of ones.' : '';
  return `Stage ${stage.number}: the count ${span} is ${count}${rotated}, so its first block gets LROTC(${size}, ${turns})${controls}.${rest}${second}`;
}

/** A stage's controls as its LROTC circuits turn together, each stopping at its own count. */
function turningFrames(stage: StageSection, blocks: DecoderBlock[]): Uint8Array[] {
  const size = distanceOf(stage);
  const phases = blocks.map((block) => block.turns % (2 * size));
  return range(Math.max(...phases) + 1).map((turn) => {
    const controls = new Uint8Array(stage.switches.length);
    phases.forEach((phase, block) => {
      controls.set(lrotc(size, Math.min(turn, phase)), block * size);
    });
    return controls;
  });
}

function crossingSentence(
  diagram: Diagram,
  rows: number[][],
  index: number,
  naming: Naming,
  follow: number,
): string {
  const section = diagram.sections[index];
  const [before, after] = [rows[index], rows[index + 1]];
  const namesOf = (bits: number[]) =>
    listed(
      bits.map((bit) => diagram.bits[bit].name),
      4,
    ) || 'nothing';
  const present = (row: number[]) => row.filter((bit) => bit >= 0);
  const result = after.length === diagram.width ? giving(naming, after) : '';

  if (section.type === 'mask') {
    const cleared = present(before).filter((bit) => !after.includes(bit));
    const selected = before.filter((_, position) => section.mask[position] === 1);
    if (cleared.length === 0) return `The mask’s ones select ${namesOf(selected)}.`;
    return `The mask keeps ${namesOf(selected)} and clears ${counted(cleared.length, 'bit')}${result}.`;
  }
  if (section.type === 'transfer') {
    if (after.length === diagram.width)
      return `The two results do not overlap, so an OR joins them${result}.`;
    const [ones, zeros] = [after.slice(0, diagram.width), after.slice(diagram.width)].map(present);
    return `One network takes ${namesOf(ones)}; the other takes ${namesOf(zeros)}.`;
  }
  if (follow >= 0 && after.includes(follow)) return followSentence(diagram, index, follow, naming);
  const moved = present(after).filter((bit) => before[after.indexOf(bit)] !== bit);
  const distance = moved.length > 0 ? ` by ${distanceOf(section)}` : '';
  return `Stage ${section.number} moves ${namesOf(moved)}${distance}${result}.`;
}

/** Count, then decode and cross each stage in turn. */
export function maskSteps(
  diagram: Diagram,
  naming: Naming,
  { op, rotate, follow, stages }: MaskRequest,
): Step[] {
  const rows = rowsOf(diagram);
  const maskIndex = diagram.sections.findIndex((section) => section.type === 'mask');
  const maskSection = diagram.sections[maskIndex] as MaskSection;
  const decoding: Step[] = [
    { sentence: goal(op, countOnes(maskSection.mask), rotate), front: 0, settled: 0 },
    { sentence: countSentence(maskSection), front: 0, section: maskIndex, isCounting: true, settled: 0 },
  ];
  const prepared = {
    sentence: `${op} decodes nothing: its switches were set beforehand.`,
    front: 0,
    settled: 0,
  };
  const steps: Step[] = stages ? [prepared] : decoding;
  for (const [index, section] of diagram.sections.entries()) {
    const place = { section: index, settled: 0 };
    if (section.type === 'stage' && section.decoder) {
      const sentence = decodeSentence(section, section.decoder, diagram.width);
      steps.push({ ...place, sentence, front: index, turning: turningFrames(section, section.decoder) });
    }
    steps.push({
      ...place,
      sentence: crossingSentence(diagram, rows, index, naming, follow),
      front: index + 1,
    });
  }
  return steps;
}
