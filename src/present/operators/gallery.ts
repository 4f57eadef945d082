import { CATALOGUE } from '../../engine/operators/catalogue.ts';
import type { Panel } from '../../figures/panels/data.ts';
import { LONGEST_CARRY } from './adders/presentations.ts';
import { representationsPanel } from './borrowSave/presentations.ts';
import { DENSE } from './multipliers/presentations.ts';
import type { Edit } from './setup.ts';
import type { Card, Gallery } from './types.ts';

/** The designs of the catalogue, in groups. A design is named by the id of its first variant. */

interface Topic extends Omit<Card, 'id' | 'designs'> {
  /** The card opens the first. */
  designs: string[];
  /** Its thumbnail: the panel of this kind in a design's picture, or else one of its own. */
  cover: { kind: Panel['kind']; edit: Edit } | Panel;
}

/** In teaching order. */
export const TOPICS: Topic[] = [
  {
    title: 'Subword adders',
    summary: 'Cut the carry chain, and one wide adder becomes several narrow ones.',
    designs: [
      'khan-adder',
      'khan-adder-lookahead',
      'khan-adder-select',
      'khan-adder-lossless',
      'khan-formats',
    ],
    cover: {
      kind: 'bits',
      edit: { ...LONGEST_CARRY, unit: 'khan-adder-16', size: 8, a: '0xFFFF', b: '0x0101' },
    },
  },
  {
    title: 'Subword multipliers',
    summary: 'One array of partial products serves every lane width.',
    designs: ['khan-multiplier', 'khan-multiplier-dedicated', 'khan-multiplier-booth', 'khan-mac'],
    cover: { kind: 'dots', edit: { size: 10, ...DENSE } },
  },
  {
    title: 'Wallace and Dadda trees',
    summary: 'Full adders reduce the partial products to two rows.',
    designs: ['reduction-dadda-unsigned'],
    cover: { kind: 'dots', edit: {} },
  },
  {
    title: 'Absolute differences and sums',
    summary: 'From |a − b| to a pipeline for the sum of absolute differences (SAD).',
    designs: [
      'khan-difference-1',
      'khan-difference-2',
      'khan-difference-3',
      'khan-sad',
      'khan-sum-of-products',
      'khan-sum',
      'csi-sad',
    ],
    cover: { kind: 'grid', edit: { unit: 'khan-sad' } },
  },
  {
    title: 'Reconfigurable operator',
    summary: 'Adders and a multiplier in one pipelined datapath, chosen by an opcode.',
    designs: ['khan-operator'],
    cover: { kind: 'diagram', edit: {} },
  },
  {
    title: 'Motion estimation',
    summary: 'The SAD pipeline searches a picture for a block of pixels.',
    designs: ['khan-motion'],
    cover: { kind: 'map', edit: { picture: 'balloon' } },
  },
  {
    title: 'Signed-digit arithmetic',
    summary: 'With the digits 1, 0 and −1, an adder needs no carry chain.',
    designs: [
      'borrow-save-adder',
      'borrow-save-converter',
      'borrow-save-multiplier',
      'adder-tree-borrow-save',
      'borrow-save-difference',
      'borrow-save-sad',
      'borrow-save-operator',
      'borrow-save-fsm',
    ],
    cover: representationsPanel(),
  },
  {
    title: 'Soft SIMD',
    summary: 'Guard bits keep lanes apart, so software can choose any lane width.',
    designs: [
      'soft-adder',
      'soft-shifter-3',
      'soft-au-3',
      'soft-bit-serial',
      'soft-multiplication',
      'soft-packer',
      'soft-pipeline',
      'soft-convolution',
      'soft-widths',
      'hard-simd-multiplier',
      'soft-baselines',
    ],
    cover: { kind: 'bits', edit: { unit: 'soft-packer' } },
  },
  {
    title: 'Butterfly networks, pex and pdep',
    summary: 'Switches of two multiplexers move bits, and a decoder sets them from a mask.',
    designs: ['butterfly-8', 'inverse-butterfly-8', 'mask-decoder-8', 'pex-pdep-8', 'bex-8'],
    cover: { kind: 'bits', edit: { unit: 'butterfly-16' } },
  },
];

/** The specialist multipliers, by their source. */
const STUDIES: Record<string, string[]> = {
  'Haynes and Cheung (1998)': ['haynes-fabric', 'haynes-mac'],
  'Haynes, Ferrari and Cheung (1998)': ['haynes-booth-array', 'haynes-booth-blocks', 'haynes-booth-mac'],
  'Perri et al. (2004)': ['perri-multiplier', 'perri-fixed'],
  'Venkateswara (2022)': ['fixed-width-multiplier'],
  'Wang et al. (2023)': ['wang-multiplier', 'wang-half-block'],
  'All the papers': ['multipliers-compared'],
};

const titled = (ids: string[]) =>
  ids.map((id) => ({ id, title: CATALOGUE.find((entry) => entry.id === id)?.title ?? id }));

export function gallery(): Gallery {
  return {
    cards: TOPICS.map(({ title, summary, designs }) => ({
      id: designs[0],
      title,
      summary,
      designs: designs.length,
    })),
    studies: Object.entries(STUDIES).map(([source, designs]) => ({ source, designs: titled(designs) })),
  };
}

/** The designs of the group that one is in, itself among them. */
export function designsBeside(id: string) {
  const groups = [...TOPICS.map(({ designs }) => designs), ...Object.values(STUDIES)];
  return titled(groups.find((designs) => designs.includes(id)) ?? []);
}
