export { packingView, usualSheet } from '../engine/packing/view/view.ts';
