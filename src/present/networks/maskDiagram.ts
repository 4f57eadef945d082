import { countOnes, range } from '../../engine/bits/word.ts';
import { type DecodedStage, decodeMask, prefixCounts } from '../../engine/networks/maskDecoder.ts';
import { settingOfSwaps } from '../../engine/networks/settings.ts';
import { passStage, type Stage } from '../../engine/networks/stage.ts';
import { stageOfShape } from '../../engine/networks/topologies/binary.ts';
import type { Diagram, Section } from '../../figures/network/data.ts';
import { namedParts, stageSection } from './diagram.ts';
import type { Naming } from './naming.ts';
import type { NetworkSetup } from './setup.ts';

export interface MaskRequest extends Pick<NetworkSetup, 'op' | 'rotate' | 'follow'> {
  mask: Uint8Array;
  /** For `pex` and `pdep`: controls that were set earlier, used in place of the decoder's. */
  stages?: Stage[];
}

/** A section, with what it does to a row of inputs (−1 for a zero). */
interface Part {
  section: Section;
  carry: (row: number[]) => number[];
}

function stageParts(stages: (Stage & Partial<DecodedStage>)[]): Part[] {
  return stages.map(({ blocks, ...stage }, index) => {
    const layout = stageOfShape(stage, 2 * stage.swaps.length);
    const section = { ...stageSection(layout, index, settingOfSwaps(stage)), decoder: blocks };
    return { section, carry: (row) => passStage(stage, row) };
  });
}

function keepUnder(mask: Uint8Array, requested: number, row: number[]): number[] {
  return row.map((bit, position) => (mask[position] === requested ? bit : -1));
}

/** `grp` packs the bits under a 0 with a second network, rotated past the bits under a 1. */
function groupParts(mask: Uint8Array, maskSection: Section): Part[] {
  const width = mask.length;
  const zeros = decodeMask(
    mask.map((bit) => 1 - bit),
    countOnes(mask),
  );
  const sideBySide = decodeMask(mask).map((stage, index) => ({
    ...stage,
    swaps: Uint8Array.from([...stage.swaps, ...zeros[index].swaps]),
    blocks: [...stage.blocks, ...zeros[index].blocks],
  }));
  return [
    { section: maskSection, carry: (row) => row },
    {
      section: { type: 'transfer', title: 'Split' },
      carry: (row) => [...keepUnder(mask, 1, row), ...keepUnder(mask, 0, row)],
    },
    ...stageParts(sideBySide),
    {
      section: { type: 'transfer', title: 'OR' },
      carry: (row) => range(width).map((position) => Math.max(row[position], row[position + width])),
    },
  ];
}

function partsOf({ op, mask, rotate, stages }: MaskRequest): Part[] {
  const section: Section = { type: 'mask', mask, counts: prefixCounts(mask) };
  const and: Part = { section, carry: (row) => keepUnder(mask, 1, row) };
  switch (op) {
    case 'pex':
      return [and, ...stageParts(stages ?? decodeMask(mask))];
    case 'bex-rot':
      return [and, ...stageParts(decodeMask(mask, rotate))];
    case 'pdep':
      return [...stageParts(stages ?? decodeMask(mask).reverse()), and];
    case 'grp':
      return groupParts(mask, section);
  }
}

/** The result comes out of the decoded network; nothing here computes it a second way. */
export function maskDiagram(request: MaskRequest, naming: Naming): Diagram {
  const { mask } = request;
  const parts = partsOf(request);
  const rows = [range(mask.length)];
  for (const { carry } of parts) rows.push(carry(rows[rows.length - 1]));
  return {
    ...namedParts(naming),
    lanes: rows.map((row) => row.length),
    sections: parts.map((part) => part.section),
    messages: naming.bits.map(({ name }, input) => {
      const track = rows.map((row) => row.indexOf(input)).filter((lane) => lane >= 0);
      return { source: input, name, track, isCleared: track.length < rows.length };
    }),
    outputs: rows[rows.length - 1],
    conflicts: [],
    subword: 1,
  };
}
