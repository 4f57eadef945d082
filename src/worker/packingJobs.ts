export { packingView } from '../engine/packing/view/view.ts';
