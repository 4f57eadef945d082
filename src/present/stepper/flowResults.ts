import { type DataFlow, dataSourcesOf, isSweep, type Value } from '../../engine/machine/dataFlow.ts';
import { type LaneFormats, WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import { isPlainCopy } from '../../engine/machine/provenance.ts';

/** Which of a run's results the data flow figure has a row for. */

/** A copy from one register to another of its size gets no row: its wires start at the original. */
export function isPassedOver({ made, place }: Value): boolean {
  const [source] = made?.executed.sources ?? [];
  const isBetweenRegisters =
    source?.kind === 'register' && place.kind === 'register' && source.width === place.width;
  return made !== undefined && isBetweenRegisters && source.fixed === undefined && isPlainCopy(made.executed);
}

/** A constant that goes to every lane would add a row and many wires, and say nothing. */
export const isNumberForVector = (source: Value, reader: Value) =>
  source.variable === 0n && source.place.width <= WIDEST_SCALAR && reader.place.width > WIDEST_SCALAR;

/** Beside vectors, pointers and counters are only clutter. A scalar stays if vectors feed it, or it feeds them. */
function nearVectors(results: Value[], formats: LaneFormats): Value[] {
  const vectors = results.filter(
    (value) => value.place.width > WIDEST_SCALAR || (formats.of(value)?.bits ?? Infinity) < value.place.width,
  );
  const kept = new Set(vectors);
  for (const value of results) if (dataSourcesOf(value).some((source) => kept.has(source))) kept.add(value);
  for (const vector of vectors)
    for (const source of dataSourcesOf(vector)) if (!isNumberForVector(source, vector)) kept.add(source);
  return vectors.length === 0 ? results : results.filter((value) => kept.has(value));
}

/** The results of the steps from `first` to `last`, and those of them that are drawn. */
export function resultsIn(flow: DataFlow, formats: LaneFormats, first: number, last: number) {
  const all = flow.values.filter(
    (value) => value.made && !value.made.executed.isSideEffect && !isSweep(value) && value.place.width >= 8,
  );
  const isInRange = ({ step }: Value) => step >= first && step <= last;
  const drawn = nearVectors(all, formats).filter((value) => isInRange(value) && !isPassedOver(value));
  return { all: all.filter(isInRange), drawn };
}
