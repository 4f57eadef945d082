import { count } from './reference.ts';

/**
 * The networks as books define them, mostly by recursion. They share no code and no link numbers with the engine. A network
 * takes a row of values, port 0 first, and calls `box(stage, inputs, options)` for each switch of a stage from the top.
 */

const chunks = (row, size) =>
  count(row.length / size).map((index) => row.slice(index * size, (index + 1) * size));
const transposed = (rows) => count(rows[0].length).map((index) => rows.map((row) => row[index]));
/** Cuts the row into `ways` packs, and takes one from each in turn. */
const shuffle = (row, ways = 2) => transposed(chunks(row, row.length / ways)).flat();
const unshuffle = (row) => transposed(chunks(row, 2)).flat();
const halvesOf = (row) => chunks(row, row.length / 2);
const column = (box, stage, row, size = 2) => chunks(row, size).flatMap((inputs) => box(stage, inputs));
const acrossHalves = (box, stage, row) => unshuffle(column(box, stage, shuffle(row)));

function omega(box, row, radix = 2, firstShuffle = true) {
  let values = row;
  for (let stage = 0; radix ** stage < row.length; stage++) {
    values = column(box, stage, stage > 0 || firstShuffle ? shuffle(values, radix) : values, radix);
  }
  return values;
}

function flip(box, row, first = 0) {
  return count(Math.log2(row.length)).reduce(
    (values, stage) => unshuffle(column(box, first + stage, values)),
    row,
  );
}

function baseline(box, row, stage = 0) {
  if (row.length === 1) return row;
  return halvesOf(unshuffle(column(box, stage, row))).flatMap((half) => baseline(box, half, stage + 1));
}

function butterfly(box, row, stage = 0) {
  if (row.length === 1) return row;
  return halvesOf(acrossHalves(box, stage, row)).flatMap((half) => butterfly(box, half, stage + 1));
}

function inverseButterfly(box, row) {
  if (row.length === 1) return row;
  const inner = halvesOf(row).flatMap((half) => inverseButterfly(box, half));
  return acrossHalves(box, Math.log2(row.length) - 1, inner);
}

function benes(box, row, first, last, options) {
  const size = row.length;
  if (first > last) return row;
  if (first === last && size === 2) return box(first, row);
  const wire = (stage, value) => box(stage, [value], { isWire: true })[0];
  if (size === 1 || (size === 2 && options.isWaksman)) {
    if (first === last) return [wire(first, row[0])];
    const inner = benes(
      box,
      row.map((value) => wire(first, value)),
      first + 1,
      last - 1,
      options,
    );
    return inner.map((value) => wire(last, value));
  }

  const half = Math.floor(size / 2);
  const paired = row.slice(0, 2 * half);
  const pairs = chunks(options.isByHalves ? shuffle(paired) : paired, 2);
  const isWire = (index) => options.isWaksman && index === 0 && size % 2 === 0;
  const [upper, lower] = transposed(pairs.map((pair, index) => box(first, pair, { isWire: isWire(index) })));
  if (size % 2 === 1) lower.push(wire(first, row.at(-1)));
  const [fromUpper, fromLower] = [upper, lower].map((part) => benes(box, part, first + 1, last - 1, options));
  const outputs = count(half).flatMap((index) => box(last, [fromUpper[index], fromLower[index]]));
  const odd = size % 2 === 1 ? [wire(last, fromLower.at(-1))] : [];
  return [...(options.isByHalves ? unshuffle(outputs) : outputs), ...odd];
}

function clos(box, row, m, n) {
  const first = chunks(row, n).map((inputs) => box(0, inputs, { outputs: m }));
  const middle = transposed(first).map((inputs) => box(1, inputs));
  return transposed(middle).flatMap((inputs) => box(2, inputs, { outputs: n }));
}

function bitonic(box, row, isUp = true) {
  if (row.length === 1) return row;
  const levels = Math.log2(row.length);
  const sorted = halvesOf(row).flatMap((half, index) => bitonic(box, half, index === 0));
  const comparator = (stage, inputs) => box(stage, inputs, { isUp });
  return butterfly(comparator, sorted, (levels * (levels - 1)) / 2);
}

export function runNetwork(spec, row, visit) {
  const { network, width, radix, firstShuffle, switchInputs, middleSwitches = switchInputs } = spec;
  const seen = [];
  const box = (stage, inputs, options) => {
    seen[stage] = (seen[stage] ?? 0) + 1;
    return visit({ stage, index: seen[stage] - 1, outputs: inputs.length, ...options }, inputs);
  };
  const levels = Math.ceil(Math.log2(width));
  const isByHalves = spec.pairing ? spec.pairing === 'halves' : 2 ** levels === width;
  return {
    benes: () => benes(box, row, 0, 2 * levels - 1, { isByHalves }),
    'benes-merged': () => benes(box, row, 0, 2 * levels - 2, { isByHalves }),
    waksman: () => benes(box, row, 0, 2 * levels - 2, { isByHalves, isWaksman: true }),
    'omega-flip': () => flip(box, omega(box, row), levels),
    clos: () => clos(box, row, middleSwitches, switchInputs),
    crossbar: () => box(0, row),
    bitonic: () => bitonic(box, row),
    omega: () => omega(box, row, radix, firstShuffle),
    baseline: () => baseline(box, row),
    butterfly: () => butterfly(box, row),
    'inverse-butterfly': () => inverseButterfly(box, row),
    flip: () => flip(box, row),
  }[network]();
}

const isAmong = (faults, { stage, index }) =>
  faults.some((fault) => fault.stage === stage && fault.index === index);

/** The source that reaches each output, or −1. `feedersOf(place)` gives, for each output of a switch, the rank of its input. */
export function deliver(spec, feedersOf, faults = []) {
  return runNetwork(spec, count(spec.width), (place, inputs) => {
    if (place.isWire) return inputs;
    const feeders = isAmong(faults, place) ? [] : feedersOf(place);
    return count(place.outputs).map((rank) => inputs[feeders[rank]] ?? -1);
  });
}

/** Sorts keys with the comparators, and says for each key the switches that it passed. */
export function sortKeys(keys) {
  const row = keys.map((key) => ({ key, places: [] }));
  return runNetwork({ network: 'bitonic', width: keys.length }, row, (place, inputs) => {
    for (const { places } of inputs) places.push(place);
    return inputs.toSorted((one, other) => (place.isUp ? one.key - other.key : other.key - one.key));
  });
}

/** A function that lists every path of a request which avoids the faults. A path is a list of `stage.switch.output` names. */
export function pathFinder(spec, faults = []) {
  const sources = count(spec.width).map((source) => ({ source }));
  const outputs = runNetwork(spec, sources, (place, inputs) =>
    count(place.outputs).map((rank) => ({
      name: `${place.stage}.${place.index}.${rank}`,
      from: isAmong(faults, place) ? [] : place.isWire ? [inputs[rank]] : inputs,
    })),
  );
  const pathsTo = (link, source) => {
    if (!link.from) return link.source === source ? [[]] : [];
    return link.from.flatMap((before) => pathsTo(before, source)).map((path) => [...path, link.name]);
  };
  return ([source, destination]) => pathsTo(outputs[destination], source);
}

/** Whether each request can take one of its `choices` of path, in one of `passes` passes, with no link given to two sources. */
function fitsIn(passes, requests, choices) {
  const holders = count(passes).map(() => new Map());
  function place(request, used) {
    if (request === requests.length) return true;
    const [source] = requests[request];
    return holders.slice(0, used + 1).some((held, pass) =>
      choices[request].some((path) => {
        if (path.some((link) => (held.get(link) ?? source) !== source)) return false;
        const added = path.filter((link) => !held.has(link));
        for (const link of added) held.set(link, source);
        if (place(request + 1, Math.max(used, pass + 1))) return true;
        for (const link of added) held.delete(link);
        return false;
      }),
    );
  }
  return place(0, 0);
}

/** By trying everything. Requests that are cut off are left out. */
export function fewestPasses(spec, requests, faults = []) {
  const pathsOf = pathFinder(spec, faults);
  const live = requests.filter((request) => pathsOf(request).length > 0);
  const choices = live.map(pathsOf);
  let passes = 0;
  while (!fitsIn(passes, live, choices)) passes++;
  return passes;
}
