import { toEnd, type Work } from '../turns.ts';
import type { Experiment, Findings, Verify } from './experiment.ts';
import { ALPHABET } from './experiments/alphabet.ts';
import { BROOKS } from './experiments/brooks.ts';
import { COCKSHOTT } from './experiments/cockshott.ts';
import { CSI } from './experiments/csi.ts';
import { DAI } from './experiments/dai.ts';
import { ELMAHDY } from './experiments/elmahdy.ts';
import { EXPANDABLE } from './experiments/expandable.ts';
import { FIXED_WIDTH } from './experiments/fixedWidth.ts';
import { FLEXIBLE } from './experiments/flexible.ts';
import { HILEWITZ } from './experiments/hilewitz.ts';
import { KHAN } from './experiments/khan.ts';
import { LI } from './experiments/li.ts';
import { MAX2 } from './experiments/max2.ts';
import { MOMR } from './experiments/momr.ts';
import { OH } from './experiments/oh.ts';
import { PERRI } from './experiments/perri.ts';
import { PLX } from './experiments/plx.ts';
import { SHI } from './experiments/shi.ts';
import { SPU } from './experiments/spu.ts';
import { TM3270 } from './experiments/tm3270.ts';
import { WANG } from './experiments/wang.ts';
import { YANG } from './experiments/yang.ts';
import { YU } from './experiments/yu.ts';
import type { PaperId } from './papers.ts';

/** One for each paper, in the order of `PAPERS`. */
export const EXPERIMENTS: readonly Experiment[] = [
  MOMR,
  SHI,
  ALPHABET,
  YANG,
  HILEWITZ,
  DAI,
  MAX2,
  PLX,
  OH,
  COCKSHOTT,
  ELMAHDY,
  CSI,
  SPU,
  TM3270,
  KHAN,
  YU,
  FLEXIBLE,
  EXPANDABLE,
  PERRI,
  FIXED_WIDTH,
  WANG,
  BROOKS,
  LI,
];

export const experimentOf = (paper: PaperId) => EXPERIMENTS.find((own) => own.paper === paper) as Experiment;

export type Choices = Record<string, string | number>;

/** A paper's claim and its printed result, beside ours. */
export interface PaperExperiment extends Omit<Experiment, 'controls' | 'run'>, Findings {
  /** The value of each control. */
  choices: Choices;
  /** How many results were compared with a plain reference. */
  verified: number;
  /** The route of the paper's page in the explorer. */
  link: string;
}

/** A control that is left out, or has a value that it does not offer, takes its default. */
function choicesFor({ controls }: Experiment, given: Choices = {}): Choices {
  return Object.fromEntries(
    Object.entries(controls).map(([name, { options }]) => [
      name,
      (options.find(({ value }) => String(value) === String(given[name])) ?? options[0]).value,
    ]),
  );
}

const asText = (value: unknown) =>
  JSON.stringify(value, (_, own) => (typeof own === 'bigint' ? String(own) : own));

export function* runExperiment(own: Experiment, given?: Choices): Work<PaperExperiment> {
  const { controls: _, run, ...description } = own;
  const choices = choicesFor(own, given);
  let verified = 0;
  const verify: Verify = (what, actual, expected) => {
    if (asText(actual) !== asText(expected))
      throw new Error(`${own.paper}: ${what} gives ${asText(actual)}, and should give ${asText(expected)}.`);
    verified++;
  };
  const findings = yield* run(choices, verify);
  return { ...description, ...findings, choices, verified, link: `#/papers?paper=${own.paper}` };
}

/** Runs every paper's experiment, with its controls at their defaults. */
export function paperExperiments(): PaperExperiment[] {
  return EXPERIMENTS.map((own) => toEnd(runExperiment(own)));
}
