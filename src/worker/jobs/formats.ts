import { codeView } from '../../present/formats/code.ts';
import { jobInTurns } from '../turns.ts';

export { formatAsRfc } from '../../engine/formats/writers/rfc.ts';
export { formatAsWaveDrom } from '../../engine/formats/writers/wavedrom.ts';
export { formatsView } from '../../present/formats/view.ts';

export const codeTurn = jobInTurns(codeView);
