import { vectoriserView } from '../../present/vectoriser/view.ts';
import { jobInTurns } from '../turns.ts';

export const vectoriserTurn = jobInTurns(vectoriserView);
