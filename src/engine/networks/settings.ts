import { range } from '../bits/word.ts';
import { passStage, type Stage } from './stage.ts';
import { NONE, type Path, type Setting, type Topology } from './topology.ts';

/** The setting of each stage that carries the paths of one pass. A link that no path takes is fed by `NONE`. */
export function settingsOf(
  { links }: Pick<Topology, 'links'>,
  paths: readonly (Path | undefined)[],
): Setting[] {
  const settings = links.slice(1).map((count) => new Array<number>(count).fill(NONE));
  for (const path of paths) {
    if (!path) continue;
    settings.forEach((setting, stage) => {
      if (path[stage] !== NONE && path[stage + 1] !== NONE) setting[path[stage + 1]] = path[stage];
    });
  }
  return settings;
}

export function settingOfSwaps(stage: Stage): Setting {
  return passStage(stage, range(2 * stage.swaps.length));
}
