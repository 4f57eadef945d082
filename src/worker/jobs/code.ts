export { readCodeInWirings } from '../../engine/programs/movingCode.ts';
