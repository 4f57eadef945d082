export { exportWithSettings } from '../../engine/operators/exporting.ts';
export { cards, catalogueEntryView, defaultFigure } from '../../present/operators/view.ts';
