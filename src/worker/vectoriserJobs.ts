export { vectoriserView } from '../engine/vectoriser/view/view.ts';
