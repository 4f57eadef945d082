export { exportWithSettings } from '../../engine/operators/exporting.ts';
export { gallery } from '../../present/operators/gallery.ts';
export { catalogueEntryView, coverOf, defaultFigure } from '../../present/operators/view.ts';
