import { DESIGNS } from '../../src/engine/operators/catalogue.ts';
import { toEnd } from '../../src/engine/turns.ts';
import { defaults as DEFAULT_COMPILER } from '../../src/pages/compiler/saved.ts';
import { exerciseView } from '../../src/present/exercises/view.ts';
import { DEFAULT_FORMATS } from '../../src/present/formats/setup.ts';
import { formatsView } from '../../src/present/formats/view.ts';
import { DEFAULT_LANES } from '../../src/present/lanes/setup.ts';
import * as media from '../../src/present/media/setup.ts';
import { mediaView } from '../../src/present/media/view.ts';
import { DEFAULT_SETUP } from '../../src/present/networks/setup.ts';
import * as packing from '../../src/present/packing/setup.ts';
import { packingView } from '../../src/present/packing/view.ts';
import { DEFAULT_RUN } from '../../src/present/stepper/setup.ts';
import { DEFAULT_VECTORISER } from '../../src/present/vectoriser/setup.ts';
import { vectoriserView } from '../../src/present/vectoriser/view.ts';
import { viewCompiler } from '../../src/worker/jobs/compiler.ts';
import { idiomStudy, triangleStudy, viewPixel, wordView } from '../../src/worker/jobs/lanes.ts';
import { viewNetwork } from '../../src/worker/jobs/networks.ts';
import { defaultFigure } from '../../src/worker/jobs/operators.ts';
import { traceBit, viewExample } from '../../src/worker/jobs/stepper.ts';

const DISPLAY = { shownAs: 'letters', lane: 8 };
const numbersIn = (text) => text.split(',').map(Number);

function panelFigures() {
  const topics = (viewOf, defaults, questions) =>
    questions
      .flatMap(({ panels }) => Object.keys(panels))
      .map((panel) => toEnd(viewOf({ ...defaults, panel })).value.figure);
  const figures = [
    ...topics(packingView, packing.DEFAULT_PACKING, packing.QUESTIONS),
    ...topics(mediaView, media.DEFAULT_MEDIA, media.QUESTIONS),
    toEnd(vectoriserView(DEFAULT_VECTORISER)).value.figure,
    ...DESIGNS.map(([{ id }]) => defaultFigure(id)),
  ];
  return [
    ...figures.flatMap(({ panels, sidePanels = [] }) => [...panels.flat(), ...sidePanels]),
    { ...figures[0], kind: 'panels', title: 'Panels' },
  ];
}

async function stepperFigures() {
  const { instruction, chart } = await viewExample(DEFAULT_RUN, DISPLAY);
  const { dataFlow } = await viewExample(DEFAULT_RUN, { ...DISPLAY, wantsDataFlow: true });
  const { chart: pipeline } = await viewExample(
    { isa: 'oh', source: 'mpackhb r1,r2,r3', inputs: '', maxSteps: 9 },
    DISPLAY,
  );
  const cells = (pixels) => Array.from(pixels, (text) => ({ text }));
  return [
    { kind: 'instruction', view: instruction, step: 1 },
    dataFlow,
    (await traceBit(DEFAULT_RUN, { place: { register: 'r1' }, step: chart.rows.length, bit: 0 }, DISPLAY))
      .value,
    { kind: 'pipeline', chart: pipeline },
    { kind: 'tile', before: cells('abAB'), after: cells('aAbB'), instructions: ['one', 'two'] },
  ];
}

function lanesFigures() {
  const setup = DEFAULT_LANES;
  const studies = ['clip-high', 'tile', 'constants', 'window'].map((trick) =>
    idiomStudy({ ...setup, trick }),
  );
  const inputs = {
    inputs: numbersIn(setup.values),
    bounds: setup,
    shift: setup.shift,
    coordinates: numbersIn(setup.triangle),
  };
  const pixel = viewPixel({ ...setup, kernel: 'median' }, setup);
  return [
    { kind: 'word', view: wordView(setup).value, stored: 'a' },
    ...[...studies, triangleStudy(setup.triangle)].map(({ figure, program }) => ({
      ...figure,
      ...inputs,
      program: program,
    })),
    { kind: 'sorting', ...pixel.network, program: pixel.program },
  ];
}

/** One figure of each kind that the pages make, by kind. */
export async function exampleFigures() {
  const figures = [
    {
      kind: 'network',
      trace: viewNetwork(DEFAULT_SETUP).value.trace,
      drawing: 'textbook',
      folds: '',
      flow: 'down',
      follow: 2,
    },
    ...['switches', 'passes', 'mask'].map(
      (kind) => exerciseView({ kind, level: 1, seed: 1 }, '', false).figure,
    ),
    ...(await stepperFigures()),
    formatsView({ ...DEFAULT_FORMATS, view: 'pack' }).value.figure,
    viewCompiler({ ...DEFAULT_COMPILER, view: 'candidates' }).value.code.ranking.paths,
    ...lanesFigures(),
    ...panelFigures(),
  ];
  return new Map(figures.map((figure) => [figure.kind, figure]));
}
