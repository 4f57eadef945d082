import { mediaView } from '../../present/media/view.ts';
import { jobInTurns } from '../turns.ts';

export const mediaTurn = jobInTurns(mediaView);
