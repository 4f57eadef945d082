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

function switches({ question }) {
  const gather = gatherOf(/comes out as (\w+)/.exec(question)[1]);
  const stages = question.includes('Beneš')
    ? benesControls(gather)
    : passing('butterfly', gather.length).get(gather.join());
  return stages.map(({ swaps }) => written(swaps)).join(' ');
}

/** Every switch at which two bits, each on its only path, need one wire. */
export function conflictsIn({ question }) {
  const gather = gatherOf(/into (\w+)/.exec(question)[1]);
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

function predictLanes({ question, sketch }) {
  const [first, second] = ['r1', 'r2'].map((name) =>
    labelsOf(rowNamed(sketch, name)).map((text) => Number(text.replace('−', '-'))),
  );
  const least = question.includes(' signed') ? -128 : 0;
  const lanes = first.map((value, lane) => {
    const exact = question.includes('takes R2 from') ? value - second[lane] : value + second[lane];
    return question.includes('saturates')
      ? Math.max(least, Math.min(least + 255, exact))
      : ((exact - least) & 255) + least;
  });
  return lanes.reverse().join(' ');
}

function predict(view) {
  if (view.question.includes('PLX')) return predictLanes(view);
  const { sketch } = view;
  const bitsIn = (name) => (rowNamed(sketch, name) ? labelsOf(rowNamed(sketch, name)).map(Number) : []);
  const mask = bitsIn('r2');
  let bits = bitsIn('r1');
  for (const line of sketch.lines) {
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
  const [, name, wanted] = /which (\w+) turns \w+ into (\w+)/.exec(question);
  const outputs = gatherOf(wanted);
  const firstFall = outputs.findIndex((bit, place) => bit < outputs[place - 1]);
  const isOne = {
    pex: (bit) => outputs.includes(bit),
    pdep: (bit) => outputs[bit] >= 0,
    grp: (bit) => outputs.slice(0, firstFall).includes(bit),
  };
  return written(count(wanted.length).map((bit) => Number(isOne[name](bit))));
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

function product({ question, sketch }) {
  const lanesIn = (name, size) => {
    const digits =
      written(rowNamed(sketch, name) ? labelsOf(rowNamed(sketch, name)) : []) || '0'.repeat(2 * size);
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

function pack({ question, sketch }) {
  const bits = Object.fromEntries(
    Array.from(question.matchAll(/(\w) has (\d+)/g), ([, name, width]) => [name, Number(width)]),
  );
  const sequence = sketch.lines.flatMap((line) => [...line.match(/[a-z]/g).slice(1), line[0]]);
  return fewestJumps(sequence, bits).words.join(' ');
}

const SOLVERS = {
  pack,
  product,
  switches,
  conflict: (view) => conflictsIn(view).at(-1),
  predict,
  mask,
  program,
};

export const solve = (kind, view) => SOLVERS[kind](view);
