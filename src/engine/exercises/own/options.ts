import { WORD_OPERATIONS } from '../../lanes/operations.ts';
import { VARIANTS } from '../../lanes/options.ts';
import { PAIRINGS, TOPOLOGY_IDS } from '../../networks/options.ts';
import { ABIS, BYTE_ORDERS, NUMBERINGS } from '../../subwords/format.ts';
import { OVERFLOWS, SIGNS } from '../../subwords/meaning.ts';
import { hashOf } from '../../text/hash.ts';

/** An exercise that a teacher wrote: some named fields of text. A form, a file and a lesson all hold the same ones. */
export type OwnExercise = Record<string, string>;

export const MAX_OWN_FIELD_LENGTH = 40_000;

interface FieldFacts {
  label: string;
  /** What it means when it is left out. Saved work depends on this. */
  usual?: string;
  choices?: readonly string[];
  /** The height of its text box, if it may have several lines. */
  rows?: number;
  isProse?: boolean;
}

const YES_OR_NO = ['no', 'yes'];

const FIELD_FACTS = {
  prompt: { label: 'Your prompt', rows: 3, isProse: true },
  hints: { label: 'Hints, one on each line', rows: 2, isProse: true },
  vary: { label: 'Each student gets other numbers', usual: 'no', choices: YES_OR_NO },

  network: { label: 'Network', usual: 'benes-merged', choices: TOPOLOGY_IDS },
  ports: { label: 'Ports', usual: '8' },
  requests: { label: 'Requests, like 0->6, 4->7', rows: 2 },
  drawing: { label: 'Drawing', usual: 'textbook', choices: ['textbook', 'register'] },
  pairing: { label: 'Ports that share a switch', usual: 'neighbours', choices: PAIRINGS },
  radix: { label: 'Inputs of an omega switch', usual: '2' },
  firstShuffle: { label: 'A shuffle comes before stage 1', usual: 'yes', choices: YES_OR_NO },
  middleSwitches: { label: 'Middle switches', usual: '2' },
  switchInputs: { label: 'Ports of an input switch', usual: '2' },
  value: { label: 'The word that enters' },

  isa: { label: 'Language', usual: 'c' },
  program: { label: 'The program. Students see it, with its comments', rows: 6 },
  solution: { label: 'Your solution. Students do not get it', rows: 6 },
  starter: { label: 'Code that the student starts from', rows: 2 },
  inputs: { label: 'Inputs, one on each line', rows: 2 },
  free: { label: 'The inputs that may have any value' },
  ask: { label: 'The register, variable or array to predict' },
  after: { label: 'After this many steps (empty: at the end)' },
  outputs: { label: 'The results that must match' },
  allowed: { label: 'Allowed instructions (empty: all)', rows: 2 },
  budget: { label: 'Most instructions (empty: no limit)' },
  entry: { label: 'The function to start in' },
  width: { label: 'Bits in a register' },
  vlen: { label: 'Bits in a RISC-V vector' },
  types: { label: 'Types of free variables, like x:uint8_t' },
  tests: { label: 'Expected results' },

  lanes: { label: 'Lanes, from the left', usual: '8-8-8-8' },
  a: { label: 'Word A', usual: '0' },
  b: { label: 'Word B', usual: '0' },
  job: { label: 'Operation', usual: 'add', choices: WORD_OPERATIONS },
  way: { label: 'Variant of the operation', usual: 'up', choices: VARIANTS },
  sign: { label: 'Sign', usual: 'unsigned', choices: SIGNS },
  overflow: { label: 'Overflow', usual: 'wrap', choices: OVERFLOWS },
  amount: { label: 'Bits to shift by', usual: '2' },
  pattern: { label: 'The lanes to copy, from the left' },
  open: { label: 'Bits that let a carry in' },

  format: { label: 'The format', rows: 3 },
  values: { label: 'The values', rows: 3 },
  packed: { label: 'The packed form', usual: 'word', choices: ['word', 'bytes'] },
  struct: { label: 'The struct to read, if not the last' },
  abi: { label: 'Rules for a struct', usual: 'sysv', choices: ABIS },
  byteOrder: { label: 'Byte order', usual: 'auto', choices: ['auto', ...BYTE_ORDERS] },
  numbering: { label: 'Bit numbering', usual: 'auto', choices: ['auto', ...NUMBERINGS] },
} satisfies Record<string, FieldFacts>;

export type OwnField = keyof typeof FIELD_FACTS;
export const OWN_FIELDS: Record<OwnField, FieldFacts> = FIELD_FACTS;

interface TaskFacts {
  name: string;
  /** The page that it is made from. Tasks of one page share their fields. */
  page: 'networks' | 'stepper' | 'lanes' | 'formats';
  fields: OwnField[];
  /** The fields that few exercises change. */
  more: OwnField[];
}

const ON_NETWORK: Omit<TaskFacts, 'name'> = {
  page: 'networks',
  fields: ['vary', 'network', 'ports', 'requests'],
  more: ['drawing', 'pairing', 'radix', 'firstShuffle', 'middleSwitches', 'switchInputs'],
};
const ON_FORMAT: Omit<TaskFacts, 'name'> = {
  page: 'formats',
  fields: ['vary', 'format', 'values', 'packed'],
  more: ['struct', 'abi', 'byteOrder', 'numbering'],
};
const OF_MACHINE: OwnField[] = ['isa', 'entry', 'width', 'vlen', 'types'];

export const OWN_TASKS = {
  switches: { name: 'Set the switches', ...ON_NETWORK },
  conflicts: { name: 'Find the conflicts', ...ON_NETWORK },
  passes: { name: 'Split into passes', ...ON_NETWORK },
  output: {
    name: 'Predict the output',
    page: 'networks',
    fields: ['vary', 'ports', 'requests', 'value'],
    more: [],
  },
  predict: {
    name: 'Predict a value',
    page: 'stepper',
    fields: ['vary', 'program', 'inputs', 'ask', 'after', 'free'],
    more: OF_MACHINE,
  },
  program: {
    name: 'Write a program',
    page: 'stepper',
    fields: ['solution', 'allowed', 'budget', 'inputs', 'free', 'outputs', 'starter'],
    more: OF_MACHINE,
  },
  lanes: {
    name: 'Predict the lanes',
    page: 'lanes',
    fields: ['vary', 'lanes', 'job', 'sign', 'overflow', 'a', 'b'],
    more: ['way', 'amount', 'pattern', 'open'],
  },
  pack: { name: 'Pack a word', ...ON_FORMAT },
  unpack: { name: 'Unpack a word', ...ON_FORMAT },
} satisfies Record<string, TaskFacts>;

export type OwnTask = keyof typeof OWN_TASKS;
export const OWN_TASK_IDS = Object.keys(OWN_TASKS) as OwnTask[];

export const taskOf = ({ task }: OwnExercise): TaskFacts | undefined =>
  Object.hasOwn(OWN_TASKS, task) ? OWN_TASKS[task as OwnTask] : undefined;

export function fieldsOf(own: OwnExercise): OwnField[] {
  const { fields = [], more = [] } = taskOf(own) ?? {};
  return ['prompt', ...fields, ...more, 'hints', ...(own.task === 'program' ? ['tests' as const] : [])];
}

export const fieldIn = (own: OwnExercise, field: OwnField) => own[field] || (OWN_FIELDS[field].usual ?? '');

export const isVaried = (own: OwnExercise) => own.vary === 'yes' && fieldsOf(own).includes('vary');

/** Only what its task uses. A form keeps the fields of the task that was chosen before, and they may give the answer away. */
export function withoutUnused(own: OwnExercise): OwnExercise {
  const used = fieldsOf(own).filter((field) => fieldIn(own, field) !== (OWN_FIELDS[field].usual ?? ''));
  return { task: own.task, ...Object.fromEntries(used.map((field) => [field, own[field]])) };
}

/** A teacher may change these after handing an exercise out, and the answers still belong to it. */
const REVISABLE: OwnField[] = ['prompt', 'hints', 'solution', 'tests', 'starter', 'allowed', 'budget'];

/** The same for the teacher's copy and the students'. Each student's numbers depend on it. */
export function fingerprintOf(own: OwnExercise): string {
  const kept = Object.entries(withoutUnused(own)).filter(([field]) => !REVISABLE.includes(field as OwnField));
  const lines = kept.map(([field, text]) => `${field}=${text.trim().replace(/\s+/g, ' ')}`);
  return hashOf(lines.sort().join('\n')).toString(36);
}
