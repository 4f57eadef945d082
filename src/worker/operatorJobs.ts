export { exportVerilog } from '../engine/operators/exporting.ts';
export { cards, exhibitView, usualSheet } from '../engine/operators/view/view.ts';
