import { attempt } from '../../engine/errors.ts';
import { compareAll } from '../../present/networks/comparison.ts';
import { editNetwork as edit, type NetworkEdit } from '../../present/networks/edits.ts';
import type { NetworkSetup } from '../../present/networks/setup.ts';

export { viewNetwork } from '../../present/networks/view.ts';

export function editNetwork(setup: NetworkSetup, change: NetworkEdit) {
  return attempt('edit', () => edit(setup, change));
}

export function compareNetworks(setup: NetworkSetup) {
  return attempt('perm', () => compareAll(setup));
}
