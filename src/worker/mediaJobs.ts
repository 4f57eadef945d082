export { mediaView } from '../engine/media/view/view.ts';
