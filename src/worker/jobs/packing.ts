import { packingView } from '../../present/packing/view.ts';
import { jobInTurns } from '../turns.ts';

export const packingTurn = jobInTurns(packingView);
