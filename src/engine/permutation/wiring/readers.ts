import { readAddressDigits } from './readers/addressDigits.ts';
import { readArrows } from './readers/arrows.ts';
import { readAssignments } from './readers/assignments.ts';
import { readBitRanges } from './readers/bitRanges.ts';
import { readBitswap } from './readers/bitswap.ts';
import { readCode } from './readers/code.ts';
import { readCycles } from './readers/cycles.ts';
import { readFormula } from './readers/formula.ts';
import { readFunctionValues } from './readers/functionValues.ts';
import { readHeadedTable } from './readers/headedTable.ts';
import { readHexDigits } from './readers/hexDigits.ts';
import { readHighFirstTable } from './readers/highFirstTable.ts';
import { readIntrinsics } from './readers/intrinsics.ts';
import { readLabelledPorts } from './readers/labelledPorts.ts';
import { readLetterPorts } from './readers/letterPorts.ts';
import { readLetters } from './readers/letters.ts';
import { readList } from './readers/list.ts';
import { readNamedBits } from './readers/namedBits.ts';
import { readNamedPattern } from './readers/namedPattern.ts';
import { readPairs } from './readers/pairs.ts';
import { readSegments } from './readers/segments.ts';
import { readTwoRows } from './readers/twoRows.ts';
import type { Reader } from './types.ts';

/** The first reader that knows the notation reads the text, so the most distinctive notations come first. */
export const READERS: Reader[] = [
  readNamedPattern,
  readBitswap,
  readIntrinsics,
  readSegments,
  readFormula,
  readCode,
  readAddressDigits,
  readAssignments,
  readBitRanges,
  readHighFirstTable,
  readFunctionValues,
  readHeadedTable,
  readLetters,
  readTwoRows,
  readPairs,
  readCycles,
  readLabelledPorts,
  readLetterPorts,
  readArrows,
  readNamedBits,
  readHexDigits,
  readList,
];
