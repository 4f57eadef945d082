import type { Facts } from '../../engine/operators/measures.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { Field } from '../../ui/form/data.ts';
import type { Edit, OperatorsSetup } from './setup.ts';

export type { Facts };

export interface Card {
  /** The unit that it opens. */
  id: string;
  title: string;
  summary: string;
  /** How many designs are reached from it. */
  designs: number;
}

interface Design {
  id: string;
  title: string;
}

export interface Gallery {
  cards: Card[];
  studies: { source: string; designs: Design[] }[];
}

/** Another design or variant that can be opened in place of this one. */
export interface Alternative {
  id: string;
  label: string;
  keepsOperands: boolean;
}

export interface CatalogueEntryView {
  id: string;
  design: Design & { summary: string };
  designs: Alternative[];
  variants: Alternative[];
  views: OperatorsSetup['view'][];
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  /** Steps of the design that can be left out. */
  switches: { name: string; does: string }[];
  facts?: Facts;
  /** Synthesis figures from the paper. */
  quoted?: string;
  figure?: PanelFigure;
}
