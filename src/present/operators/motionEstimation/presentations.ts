import {
  type Corner,
  errorSurfaceOf,
  positionsIn,
  SEARCHES,
  searchOf,
} from '../../../engine/operators/motionEstimation/search.ts';
import { oneOf, sceneOf } from '../../../engine/operators/motionEstimation/unit.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import { capitalised, withCommas } from '../../../engine/text/phrases.ts';
import type { Step } from '../../../figures/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import type { Presentations } from '../presentation.ts';

function searchFigure({ circuit, task }: Run): PanelFigure {
  const scene = sceneOf(task);
  const { area, block, cut, size } = scene;
  const side = positionsIn(scene);
  const { sads, cycles } = errorSurfaceOf(circuit, scene);
  const chosen = oneOf(SEARCHES, task.settings.search);
  const searches = SEARCHES.map((search) => ({ search, ...searchOf(search, sads, side) }));
  const vectorOf = (corner: Corner) =>
    `(${corner.map((place) => formatNumber(place - (area - block) / 2)).join(', ')})`;
  const { trials, best } = searches[SEARCHES.indexOf(chosen)];

  const steps: Step[] = trials.map(({ corner, sad, isBetter }, frame) => ({
    sentence: `Candidate ${frame + 1}, at ${vectorOf(corner)}, has a SAD of ${withCommas(sad)}${isBetter ? ': the minimum so far' : ''}.`,
    frame,
    time: frame,
  }));
  const verdict =
    best.sad === 0
      ? 'a perfect match'
      : `with a SAD of ${withCommas(best.sad)}, though the block is at ${vectorOf(cut)}`;
  steps.push({
    sentence: `${capitalised(chosen)} search tries ${withCommas(trials.length)} candidates, at ${cycles} cycles each. It finds ${vectorOf(best.corner)}, ${verdict}.`,
    frame: trials.length,
    time: trials.length,
  });
  const worst = Math.max(1, ...sads);
  const paths = searches.map(({ search, moves, trials: own }) => ({
    name: capitalised(search),
    points: moves,
    isChosen: search === chosen,
    stops: search === chosen ? own.map(({ corner: [x, y] }) => y * side + x) : [],
  }));
  const bars = searches.map(({ search, trials: own, best: found }) => ({
    name: capitalised(search),
    value: own.length * cycles,
    text: `${withCommas(own.length * cycles)}: finds ${vectorOf(found.corner)}, SAD ${withCommas(found.sad)}`,
    isOurs: search === chosen,
    action: { label: `${capitalised(search)} search`, edit: { search } },
  }));
  return {
    panels: [
      [
        {
          kind: 'map',
          title: 'The search area, and the block',
          side: area,
          shades: Uint8Array.from(scene.pixels, (pixel) => pixel >> (size - 8)),
          dragged: { x: cut[0], y: cut[1], side: block },
          tried: { side: block, corners: [...trials, best].map(({ corner }) => corner) },
        },
        {
          kind: 'map',
          title: 'Each candidate’s SAD: lighter is lower',
          side,
          shades: Uint8Array.from(sads, (sad) => 255 - 215 * Math.sqrt(sad / worst)),
          paths,
        },
      ],
      [{ kind: 'bars', title: `Cycles, with ${size}-bit pixels`, frames: [bars] }],
    ],
    steps,
    hint: 'Drag the block. Every search starts from the middle.',
  };
}

export const MOTION_PRESENTATIONS: Presentations = {
  'khan-motion': {
    picture: searchFigure,
    examples: [
      { title: 'All three searches find it', edit: { x: 21, y: 13 } },
      { title: 'Three-step search misses it', edit: { search: 'three-step' } },
      { title: 'A local minimum', edit: { picture: 'chart', x: 4, y: 25 } },
    ],
  },
};
