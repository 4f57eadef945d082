import { barsKind } from './bars/bars.ts';
import { bitsKind } from './bits/bits.ts';
import { boardsKind } from './boards/boards.ts';
import { criticalPathKind } from './criticalPath/criticalPath.ts';
import { dataFlowKind } from './dataFlow/dataFlow.tsx';
import { diagramKind } from './diagram/diagram.ts';
import { dotsKind } from './dots/dots.ts';
import { fabricKind } from './fabric/fabric.ts';
import { formatKind } from './format/format.tsx';
import { graphKind } from './graph/graph.ts';
import { gridKind } from './grid/grid.ts';
import { histogramKind } from './histogram/histogram.ts';
import { instructionKind } from './instruction/instruction.tsx';
import { issueKind } from './issue/issue.ts';
import type { FigureKind } from './kind.ts';
import { listingKind } from './listing/listing.ts';
import { mapKind } from './map/map.ts';
import { memoryKind } from './memory/memory.ts';
import { multiplesKind } from './multiples/multiples.ts';
import { networkKind } from './network/network.tsx';
import { networkExerciseKind } from './networkExercise/networkExercise.ts';
import { panelsKindFor } from './panels/panels.tsx';
import { passesExerciseKind } from './passesExercise/passesExercise.ts';
import { pipelineKind } from './pipeline/pipeline.tsx';
import { plotKind } from './plot/plot.ts';
import { registersKind } from './registers/registers.tsx';
import { saturationKind } from './saturation/saturation.tsx';
import { scheduleKind } from './schedule/schedule.ts';
import { sortingKind } from './sorting/sorting.ts';
import { spansKind } from './spans/spans.ts';
import { symbolKeyKind } from './symbolKey/symbolKey.ts';
import { tileKind } from './tile/tile.tsx';
import { traceKind } from './trace/trace.tsx';
import { transposeKind } from './transpose/transpose.ts';
import { treeKind } from './tree/tree.ts';
import { triangleKind } from './triangle/triangle.tsx';
import { windowKind } from './window/window.tsx';
import { wordKind } from './word/word.tsx';
/**
 * Every kind of figure, by the `kind` field of its data. Each has a folder, with its data type in `data.ts`.
 * A page that shows only one or two kinds imports those, and so need not load the rest.
 */
export const KINDS = {
  bars: barsKind,
  bits: bitsKind,
  boards: boardsKind,
  criticalPath: criticalPathKind,
  dataFlow: dataFlowKind,
  diagram: diagramKind,
  dots: dotsKind,
  fabric: fabricKind,
  format: formatKind,
  graph: graphKind,
  grid: gridKind,
  histogram: histogramKind,
  instruction: instructionKind,
  issue: issueKind,
  listing: listingKind,
  map: mapKind,
  memory: memoryKind,
  multiples: multiplesKind,
  network: networkKind,
  networkExercise: networkExerciseKind,
  passesExercise: passesExerciseKind,
  pipeline: pipelineKind,
  plot: plotKind,
  registers: registersKind,
  saturation: saturationKind,
  schedule: scheduleKind,
  sorting: sortingKind,
  spans: spansKind,
  symbolKey: symbolKeyKind,
  tile: tileKind,
  trace: traceKind,
  transpose: transposeKind,
  tree: treeKind,
  triangle: triangleKind,
  window: windowKind,
  word: wordKind,
  panels: panelsKindFor(kindOf),
};

export function kindOf<Data extends { kind: string }, Handlers = never>(
  figure: Data,
): FigureKind<Data, Handlers> {
  return Reflect.get(KINDS, figure.kind);
}
