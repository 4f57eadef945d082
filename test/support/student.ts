import { count, simulate, stageCount } from './reference.ts';

/** Solves exercises from what a student sees, the question and the picture. It shares no code with the engine. */

const bitOf = (letter) => letter.charCodeAt(0) - 'a'.charCodeAt(0);
const gatherOf = (word) => [...word].reverse().map(bitOf);
const rowNamed = ({ rows }, name) => rows.find((row) => row.name.toLowerCase() === name);
const labelsOf = (row) => row.cells.map(({ text }) => text);
const written = (bits) => bits.toReversed().join('');

function settingsOf(network, width) {
  const [stages, switches] = [stageCount(network, width), width / 2];
  return count(2 ** (stages * switches)).map((setting) => {
    const controls = count(stages).map((stage) => ({
      swaps: count(switches).map((index) => (setting >> (stage * switches + index)) & 1),
    }));
    return [simulate(network, controls).join(), controls];
  });
}

const tables = new Map();
function passing(network, width) {
  const key = `${network} ${width}`;
  if (!tables.has(key)) tables.set(key, new Map(settingsOf(network, width)));
  return tables.get(key);
}

/** Tries every first half, last setting first, so that it seldom finds the looping algorithm's answer. */
function benesControls(gather) {
  for (const [middle, firstHalf] of [...passing('butterfly', 8)].reverse()) {
    const order = middle.split(',').map(Number);
    const secondHalf = passing('inverse-butterfly', 8).get(gather.map((bit) => order.indexOf(bit)).join());
    if (secondHalf) return [...firstHalf, ...secondHalf];
  }
}

export const requestsIn = ({ question }) =>
  Array.from(question.matchAll(/(\d+)→(\d+)/g), ([, source, destination]) => [
    Number(source),
    Number(destination),
  ]);

/** The textbook drawing lists requests, and the register drawing spells a word after `before`. */
function gatherIn(question, before) {
  const requests = requestsIn({ question });
  if (requests.length === 0) return gatherOf(new RegExp(`${before} (\\w+)`).exec(question)[1]);
  return requests.toSorted((one, other) => one[1] - other[1]).map(([source]) => source);
}

function switches({ question, form }) {
  const gather = gatherIn(question, 'comes out as');
  const stages = question.includes('Beneš')
    ? benesControls(gather)
    : passing('butterfly', gather.length).get(gather.join());
  return stages
    .map(({ swaps }) => (form.label.includes('from the top') ? swaps.join('') : written(swaps)))
    .join(' ');
}

/** Every switch at which two bits, each on its only path, need one wire. */
export function conflictsIn({ question }) {
  const gather = gatherIn(question, 'into');
  const width = gather.length;
  const found = new Set();
  let lanes = count(width);
  for (const stage of count(Math.log2(width))) {
    const distance = width >> (stage + 1);
    const moves = lanes.map((lane, bit) => {
      const digit = Number((gather.indexOf(bit) & distance) > 0);
      if (question.includes('omega')) return [lane % (width / 2), 2 * (lane % (width / 2)) + digit];
      return [
        Math.floor(lane / (2 * distance)) * distance + (lane % distance),
        (lane & ~distance) + digit * distance,
      ];
    });
    lanes = moves.map(([, lane]) => lane);
    for (const [index, lane] of moves)
      if (lanes.indexOf(lane) !== lanes.lastIndexOf(lane)) found.add(`stage ${stage + 1}, switch ${index}`);
  }
  return [...found];
}

function predictLanes({ question, figure }) {
  const [first, second] = ['r1', 'r2'].map((name) =>
    labelsOf(rowNamed(figure, name)).map((text) => Number(text.replace('−', '-'))),
  );
  const min = question.includes(' signed') ? -128 : 0;
  const lanes = first.map((value, lane) => {
    const exact = question.includes('takes R2 from') ? value - second[lane] : value + second[lane];
    return question.includes('saturates')
      ? Math.max(min, Math.min(min + 255, exact))
      : ((exact - min) & 255) + min;
  });
  return lanes.reverse().join(' ');
}

function predict(view) {
  if (view.question.includes('PLX')) return predictLanes(view);
  const { figure } = view;
  const bitsIn = (name) => (rowNamed(figure, name) ? labelsOf(rowNamed(figure, name)).map(Number) : []);
  const mask = bitsIn('r2');
  let bits = bitsIn('r1');
  for (const line of figure.lines) {
    const amount = Number(line.split(' ').at(-1));
    const under = (digit) => bits.filter((_, bit) => mask[bit] === digit);
    const queue = [...bits];
    const results = {
      'pex.v': under(1),
      'pdep.v': mask.map((digit) => (digit ? queue.shift() : 0)),
      grp: [...under(1), ...under(0)],
      rotl: [...bits.slice(-amount), ...bits.slice(0, -amount)],
      shr: bits.slice(amount),
    };
    bits = bits.map((_, bit) => results[line.split(' ')[0]][bit] ?? 0);
  }
  return written(bits);
}

function mask({ question }) {
  const [, name, expected] = /which (\w+) turns \w+ into (\w+)/.exec(question);
  const outputs = gatherOf(expected);
  const firstFall = outputs.findIndex((bit, place) => bit < outputs[place - 1]);
  const isOne = {
    pex: (bit) => outputs.includes(bit),
    pdep: (bit) => outputs[bit] >= 0,
    grp: (bit) => outputs.slice(0, firstFall).includes(bit),
  };
  return written(count(expected.length).map((bit) => Number(isOne[name](bit))));
}

/** Table 1 and Table 2 of Lee (2000), on the first block. */
const ROW_MAKERS = {
  aA: 'mixL,8 R1,R2',
  Aa: 'mixL,8 R2,R1',
  bB: 'mixR,8 R1,R2',
  Bb: 'mixR,8 R2,R1',
  aB: 'check,8 R1,R2',
  Ab: 'check,8 R2,R1',
  Ba: 'excheck,8 R1,R2',
  bA: 'excheck,8 R2,R1',
};

function program({ question }) {
  const blocks = /with (\w\w) over (\w\w)/.exec(question);
  if (blocks) return `${ROW_MAKERS[blocks[1]]},R3\n${ROW_MAKERS[blocks[2]]},R4`;
  const gather = gatherOf(/into (\w+)/.exec(question)[1]);
  if (question.includes('at most 7')) {
    // A delta swap, where the key has three masks.
    const distance = Math.max(...gather.map((source, output) => source - output));
    const low = written(gather.map((source, output) => Number(source > output)));
    return [
      `shr r2, r1, ${distance}`,
      'xor r2, r2, r1',
      `and r2, r2, 0b${low}`,
      'xor r1, r1, r2',
      `shl r2, r2, ${distance}`,
      'xor r1, r1, r2',
    ].join('\n');
  }
  const stages = benesControls(gather).map(({ swaps }) => written(swaps));
  return ['2,1', '0,0', '1,2']
    .map((pair, at) => `li r2, 0b${stages[2 * at + 1]}${stages[2 * at]}\ncross,${pair} r1, r1, r2`)
    .join('\n');
}

function product({ question, figure }) {
  const lanesIn = (name, size) => {
    const digits =
      written(rowNamed(figure, name) ? labelsOf(rowNamed(figure, name)) : []) || '0'.repeat(2 * size);
    const values = [digits.slice(0, size), digits.slice(size)].map((lane) => Number.parseInt(lane, 2));
    return values.map((value) =>
      question.includes(' signed') && value >= 2 ** (size - 1) ? value - 2 ** size : value,
    );
  };
  const [a, b, c] = [lanesIn('a', 4), lanesIn('b', 4), lanesIn('c', 8)];
  return a.map((value, lane) => ((value * b[lane] + c[lane]) & 255).toString(2).padStart(8, '0')).join(' ');
}

/** Tries every order of the variables, cut into words in every way. */
export function fewestJumps(sequence, bits) {
  let best = { jumps: Infinity };
  function extend(words, left) {
    const wordOf = (name) => words.findIndex((word) => word.includes(name));
    const jumps = sequence
      .slice(1)
      .filter(
        (name, at) =>
          Math.min(wordOf(name), wordOf(sequence[at])) >= 0 &&
          Math.abs(wordOf(name) - wordOf(sequence[at])) > 1,
      ).length;
    if (jumps >= best.jumps) return;
    if (left.length === 0) best = { jumps, words };
    for (const name of left) {
      const [others, last] = [left.filter((other) => other !== name), words.at(-1)];
      extend([...words, name], others);
      if (last && [...last, name].reduce((sum, own) => sum + (bits[own] ?? 32), 0) <= 32)
        extend(words.with(-1, last + name), others);
    }
  }
  extend([], [...new Set(sequence)]);
  return best;
}

function pack({ question, figure }) {
  const bits = Object.fromEntries(
    Array.from(question.matchAll(/(\w) has (\d+)/g), ([, name, width]) => [name, Number(width)]),
  );
  const sequence = figure.lines.flatMap((line) => [...line.match(/[a-z]/g).slice(1), line[0]]);
  return fewestJumps(sequence, bits).words.join(' ');
}

/** Every way to give each of `size` items one of `choices`, such that no two that `clash` have the same. */
export function colourings(size, choices, clash) {
  let found = [[]];
  for (const item of count(size))
    found = found.flatMap((earlier) =>
      count(choices)
        .filter((choice) => earlier.every((own, other) => own !== choice || !clash(other, item)))
        .map((choice) => [...earlier, choice]),
    );
  return found;
}

/** An omega network's links are the windows of the source's bits followed by the destination's. */
export function omegaLinks([source, destination], width) {
  const bits = Math.log2(width);
  return count(bits).map((stage) => ((source * width + destination) >> (bits - 1 - stage)) % width);
}

export function shareLink(one, other, width) {
  const links = omegaLinks(other, width);
  return omegaLinks(one, width).some((link, stage) => link === links[stage]);
}

/** Every split into the fewest passes, as each request's pass. */
export function bestSplits(requests, width) {
  const clash = (one, other) => shareLink(requests[one], requests[other], width);
  for (let passes = 1; ; passes++) {
    const found = colourings(requests.length, passes, clash);
    if (found.length > 0) return found;
  }
}

export const portsIn = ({ figure }) =>
  Number(/(\d+) ports/.exec((figure.frames?.[0] ?? figure).trace.title)[1]);

export function passesText(requests, split) {
  const sourcesIn = (pass) => requests.filter((_, at) => split[at] === pass).map(([source]) => source);
  return count(Math.max(...split) + 1)
    .map((pass) => sourcesIn(pass).join(', '))
    .join(' | ');
}

const passes = (view) => passesText(requestsIn(view), bestSplits(requestsIn(view), portsIn(view)).at(-1));

/** Every way to connect the calls of a Clos exercise, with the number of calls that it moves. */
export function closAnswers(view) {
  const calls = requestsIn(view);
  const [inputSwitches, middleSwitches] = view.figure.trace.diagram.sections.map(
    ({ switches }) => switches.length,
  );
  const switchOf = (port) => Math.floor((port * inputSwitches) / portsIn(view));
  const clash = (one, other) =>
    [0, 1].some((end) => switchOf(calls[one][end]) === switchOf(calls[other][end]));
  const given = calls.map((call) => new RegExp(` ${call.join('→')} on M(\\d)`).exec(view.question)?.[1]);
  return colourings(calls.length, middleSwitches, clash).map((middles) => ({
    text: calls.map(([source], call) => `${source}:M${middles[call]}`).join(', '),
    moves: middles.filter((middle, call) => given[call] !== undefined && Number(given[call]) !== middle)
      .length,
  }));
}

const clos = (view) =>
  closAnswers(view)
    .sort((one, other) => other.moves - one.moves)
    .at(-1).text;

/** Other formulas than the exercise's own, so that the proof has something to do. */
function c({ question }) {
  const field = /bits (\d+) to (\d+)/.exec(question);
  if (field) return `x ^ ((x ^ (y << ${field[1]})) & ${2 ** (Number(field[2]) + 1) - 2 ** field[1]}u)`;
  const bits = Number(/lane of (\d+) bits/.exec(question)[1]);
  const ones = (2 ** 32 - 1) / (2 ** bits - 1);
  const [low, top] = [`${ones * (2 ** (bits - 1) - 1)}u`, `${ones * 2 ** (bits - 1)}u`];
  if (question.includes('average'))
    return `${question.includes('rounded up') ? '(x | y) -' : '(x & y) +'} (((x ^ y) >> 1) & ${low})`;
  if (question.includes('x + y')) return `(x ^ y) & ${top} ^ (x & ${low}) + (y & ${low})`;
  if (question.includes('x − y')) return `~(x ^ y) & ${top} ^ (x | ${top}) - (y & ${low})`;
  const [, number] = /the number (\d+)/.exec(question) ?? [];
  const other = number ? `${ones * number}u` : 'y';
  const marks = `((((x ^ ${other}) | ${top}) - ${ones}u) | (x ^ ${other}))`;
  return `${question.includes('are equal') ? '~' : ''}${marks} & ${top}`;
}

/** Works on strings of binary digits, as a student would on paper. */
function format({ question }) {
  const parts = Array.from(
    question.matchAll(/([abc])(?::(\d+)|\[(\d+):(\d+)\])/g),
    ([, name, bits, high, low]) => ({
      name,
      bits: bits ? Number(bits) : high - low + 1,
      from: Number(low ?? 0),
    }),
  );
  const [, low, high] = /bytes (\w\w) (\w\w)/.exec(question) ?? [];
  if (low) {
    const digits = [
      ...Number.parseInt(high + low, 16)
        .toString(2)
        .padStart(16, '0'),
    ];
    return parts
      .map(
        ({ name, bits }) =>
          `${name} = ${Number.parseInt(digits.splice(0, bits).join(''), 2) - (name === 'b' ? 2 ** bits : 0)}`,
      )
      .join(', ');
  }
  const digitsOf = ({ name, bits, from }) => {
    const value = Number(new RegExp(`${name} = (−?\\d+)`).exec(question)[1].replace('−', '-'));
    return ((value + 2 ** 20) >> from).toString(2).slice(-bits);
  };
  const digits = parts.map(digitsOf).join('');
  if (!question.includes('little-endian')) return digits;
  return [digits.slice(8), digits.slice(0, 8)]
    .map((byte) => Number.parseInt(byte, 2).toString(16).padStart(2, '0'))
    .join(' ');
}

const SOLVERS = {
  format,
  c,
  passes,
  clos,
  pack,
  product,
  switches,
  conflict: (view) => conflictsIn(view).at(-1),
  predict,
  mask,
  program,
};

export const solve = (kind, view) => SOLVERS[kind](view);
