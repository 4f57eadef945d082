import type { Facts } from '../../engine/operators/measures.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { Field } from '../../ui/form/data.ts';
import type { Edit, OperatorsSetup } from './setup.ts';

export type { Facts };

export interface Card {
  id: string;
  title: string;
  summary: string;
  subject: string;
}

export interface CatalogueEntryView {
  id: string;
  card: Card;
  variants: { id: string; label: string; keepsOperands: boolean }[];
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
