import { readCodeInWirings } from './programs/movingCode.ts';

export { type CompiledProgram, type CompileOptions, compile } from './compiler/compile.ts';
export { type ExportedCode, type ExportOptions, exportCode } from './compiler/exportCode.ts';
export type { Goal, LanguageId, MethodId, Target } from './compiler/options.ts';
export { BitloomError } from './errors.ts';
export { marksAsCsv } from './exercises/csv.ts';
export { parseAssignment } from './exercises/files.ts';
export { graderFor } from './exercises/grade.ts';
export type { Assignment } from './exercises/ids.ts';
export type { Marks, Verdict } from './exercises/types.ts';
export { type FormatCode, type FormatCodeOptions, formatCode } from './formats/code/formatCode.ts';
export { parseFormat } from './formats/parseFormat.ts';
export type { FormatOptions } from './formats/readers/reader.ts';
export type { NetworkId } from './networks/networks.ts';
export type { NetworkSpec, Pairing, TopologyId } from './networks/options.ts';
export { type Routing, route } from './networks/route.ts';
export type { LinkConflict } from './networks/routers/conflicts.ts';
export { type RequestOptions, type RoutedRequests, routeRequests } from './networks/routers/routeRequests.ts';
export type { Stage, Wiring } from './networks/stage.ts';
export type { Conflict } from './networks/tagRouting.ts';
export type { Path, Request, Setting, SwitchPlace } from './networks/topology.ts';
export { type ExportedUnit, exportVerilog, listUnits, type UnitListing } from './operators/exporting.ts';
export { type PaperExperiment, paperExperiments } from './papers/experiments.ts';
export { checkPapers } from './papers/figures.ts';
export { type CheckedFigure, type CheckKind, PAPERS } from './papers/papers.ts';
export type { Direction, Order } from './permutation/convention.ts';
export { type ParsedPermutation, type ParseOptions, parsePermutation } from './permutation/parse.ts';
export { type MappingOptions, parseMapping } from './permutation/parseMapping.ts';
export {
  readWiring,
  type WiringOptions,
  type WiringReading,
  type WiringReadings,
  type WiringRequest,
} from './permutation/readWiring.ts';
export { type KnownTable, recogniseTable } from './permutation/recognise.ts';
export { type RunOptions, type RunResult, run } from './programs/run.ts';
export type { Format, FormatField } from './subwords/format.ts';

readCodeInWirings();
