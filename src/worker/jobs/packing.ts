import { loadLanguage } from '../../engine/programs/languages.ts';
import type { PackingSetup } from '../../present/packing/setup.ts';
import { packingView } from '../../present/packing/view.ts';
import { jobInTurns } from '../turns.ts';

const turnOf = jobInTurns(packingView);

export async function packingTurn(setup: PackingSetup) {
  await loadLanguage(setup.isa);
  return turnOf(setup);
}
