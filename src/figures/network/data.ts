import type { DecoderBlock } from '../../engine/networks/maskDecoder.ts';
import type {
  Path,
  Setting,
  Subnetwork,
  SwitchPlace,
  TopologyStage,
} from '../../engine/networks/topology.ts';

export type { DecoderBlock };

/**
 * A diagram is a run of sections from input to output. Boundary `b` lies before section `b`, so boundary 0 is
 * the input and the last is the output. Each boundary is a row of lanes: the links of the network, or the bits of a word.
 */
export interface Diagram {
  width: number;
  /** How many lanes each boundary has. */
  lanes: number[];
  sections: Section[];
  /** What enters at each input. */
  bits: TracedBit[];
  /** What travels: one for each request. Several may be copies of one bit. */
  messages: Message[];
  /** The input that each output should hold, or `ZERO`, or `DONT_CARE` for an idle one. */
  outputs: number[];
  /** Each position's number in the user's own counting; empty for padding. */
  positionNames: string[];
  /** What the textbook drawing writes at each port: its digits, where the switches read those. */
  addresses: string[];
  subword: number;
  /** The position that the user counts from, and the number that they give it. */
  firstPosition: { name: string; position: number };
  conflicts: TracedConflict[];
  subnetworks?: Subnetwork[];
  /** The looping algorithm's work on each sub-network. */
  colourings?: Colouring[];
  faulty?: SwitchPlace[];
  /** Switches that were set by hand against a rule. */
  mistaken?: SwitchPlace[];
  /** Set if a switch does not exist before the step that sets it. */
  isBuilding?: boolean;
  /** Runs of sections that one instruction performs. */
  instructions?: { first: number; last: number; text: string }[];
}

export interface TracedBit {
  /** What sentences call it. */
  name: string;
  /** What its token shows. */
  label: string;
  /** Its place on the colour scale, from 0 to 1, or undefined for padding. */
  hue?: number;
  /** Its value, when a value is being played. */
  value?: number;
}

export interface Message {
  source: number;
  /** What sentences call it. */
  name: string;
  /** The digits that steer it. When present, its token shows them in place of its source's label. */
  tag?: string;
  /** Its lane at each boundary that it reaches. While a user sets switches, some may be `NONE`. */
  track: Path;
  /** Whether a mask clears it in the section after its track ends. */
  isCleared?: boolean;
  /** The path that it would take if no switch were faulty, where that is another. */
  usualTrack?: Path;
  /** The steps between which it is there, the second left out. By default it always is. */
  lasts?: [from: number, until: number];
}

export interface StageSection extends TopologyStage {
  type: 'stage';
  /** Counted from 1. */
  number: number;
  setting: Setting;
  /** The step that sets each switch: 0 for one set from the start, and `Infinity` for one never set. */
  setAt: number[];
  /** Switches that have no one setting, because of a conflict there or before. */
  blocked?: number[];
  /** `subword`: it would only move bits inside a subword. `unused`: all its switches happen to pass. */
  idle?: 'subword' | 'unused';
  /** For a stage that has a name of its own, and a letter with which its switches are named. */
  role?: { title: string; letter: string };
  decoder?: DecoderBlock[];
}

export interface MaskSection {
  type: 'mask';
  mask: Uint8Array;
  counts: number[];
}

/** Plain wires from one row of lanes to another. */
export interface TransferSection {
  type: 'transfer';
  title: string;
}

export type Section = StageSection | MaskSection | TransferSection;

/** A link out of a stage that messages from different sources need. */
export interface TracedConflict {
  stage: number;
  switch: number;
  link: number;
  messages: number[];
  /** The link's name, and the names of the sources. */
  place: string;
  sources: string;
  /** The step that is about it. */
  step?: number;
}

/** 0 is the half that holds position 0: the upper one in the textbook drawing, and side A in the register drawing. */
export type Side = 0 | 1;

/** One message's place in a chain of the constraint graph. */
export interface Link {
  message: number;
  side: Side;
  /** The kind of switch that it shares with the link before it. */
  via: 'start' | 'output' | 'input';
  /** The step that gives it its side. */
  step: number;
}

export interface Chain {
  id: string;
  isCycle: boolean;
  /** Whether it could take the other colouring. */
  isFree: boolean;
  links: Link[];
}

export interface Colouring {
  /** An index into the diagram's sub-networks. */
  subnetwork: number;
  chains: Chain[];
}

export interface Step {
  sentence: string;
  /** The boundary where the messages stand. */
  front: number;
  /** The solver works from both ends: this is the boundary that it has reached from the outputs. */
  back?: number;
  /** The section being talked about. */
  section?: number;
  /** The latest step, up to this one, that set a switch or moved a path. */
  settled: number;
  /** The colouring that the looping algorithm is at. */
  colouring?: number;
  /** Its chain in hand, and how many of its links have their sides. */
  chain?: { index: number; links: number; isClosed: boolean };
  /** The switches being talked about. */
  switches?: SwitchPlace[];
  /** The few messages being talked about. */
  messages?: number[];
  /** Whether their whole paths are picked out. */
  showsPaths?: boolean;
  /** While a network is built: the sub-network that this step's switches are a copy of, and the copy. */
  copied?: [from: number, to: number];
  /** Whether the mask's ones are being counted. */
  isCounting?: boolean;
  /** While a stage is decoded: its controls after each turn of the LROTC circuits. */
  turning?: Uint8Array[];
}

export interface NetworkTrace {
  title: string;
  diagram: Diagram;
  steps: Step[];
  labels: Exclude<Labelling, 'auto'>;
  /** The word at each boundary that the bits reach, as letters or as a value. */
  words: string[];
  /** The word that should come out. */
  result: string;
}

export const LABELLINGS = ['auto', 'letters', 'numbers', 'value', 'tags'] as const;
export type Labelling = (typeof LABELLINGS)[number];

/** `textbook` has a box for each switch. `register` keeps each position on a straight line. */
export const DRAWINGS = ['textbook', 'register'] as const;
export type DrawingStyle = (typeof DRAWINGS)[number];

export const FLOWS = ['down', 'across'] as const;

/** `down` has bit 0 on the right; `across` is that picture turned, with bit 0 at the top. */
export type Flow = (typeof FLOWS)[number];

/** From this many ports on, a picture opens on one path, and the textbook drawing has its inner sub-networks folded. */
export const MANY_PORTS = 64;

export interface NetworkFigure {
  kind: 'network';
  trace: NetworkTrace;
  drawing: DrawingStyle;
  /** Of the register drawing. The textbook drawing always runs across. */
  flow: Flow;
  /** The followed input, or −1. */
  follow: number;
  /** The sub-networks that the user has folded or opened, as ids with commas between. Without it, none can be folded. */
  folds?: string;
  /** A source that waits for the user to pick its destination. */
  picked?: number;
  /** While one drawing turns into the other: 0 is the register drawing, and 1 the textbook's. */
  morph?: number;
}
