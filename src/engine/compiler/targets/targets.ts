import { errorIn } from '../../errors.ts';
import { eitherOf } from '../../text/phrases.ts';
import { LANGUAGE_NAMES, type LanguageId, TARGET_NAMES, type Target, type WordSize } from '../options.ts';
import { AVX2 } from './avx2.ts';
import { AVX512 } from './avx512.ts';
import { BMI2 } from './bmi2.ts';
import { NEON } from './neon.ts';
import { PORTABLE } from './portable.ts';
import { RISCV } from './riscv.ts';
import type { TargetSpec } from './target.ts';

export const TARGET_SPECS: Record<Target, TargetSpec> = {
  portable: PORTABLE,
  bmi2: BMI2,
  avx2: AVX2,
  avx512: AVX512,
  neon: NEON,
  riscv: RISCV,
};

interface Demand {
  language: LanguageId;
  /** The wider of the mapping's input and output. */
  bits: number;
  word: WordSize;
}

function whyNot(spec: TargetSpec, { language, bits, word }: Demand): string | undefined {
  const { languages, limit, vector } = spec;
  if (!languages.includes(language)) {
    const others = eitherOf(languages.map((id) => LANGUAGE_NAMES[id]));
    return `cannot be written in ${LANGUAGE_NAMES[language]}, which has no way to name its instructions. It needs ${others}`;
  }
  if (limit && bits > limit.bits) return `cannot serve ${bits} bits, since ${limit.reason}`;
  if (vector && bits > word && word < 64)
    return `cannot serve ${bits} bits in words of ${word}, since it splits a mapping only into words of 64 bits`;
  return undefined;
}

/** Refuses a target that cannot serve, and names those that can. */
export function checkTarget(target: Target, demand: Demand): void {
  const reason = whyNot(TARGET_SPECS[target], demand);
  if (!reason) return;
  const able = Object.values(TARGET_SPECS).filter((spec) => !whyNot(spec, demand));
  // The page's menu shows a target's name, and the command takes its id.
  const names = able.map(({ id }) =>
    id === TARGET_NAMES[id].toLowerCase() ? id : `${id} (${TARGET_NAMES[id]})`,
  );
  throw errorIn(
    'target',
    `${TARGET_NAMES[target]} ${reason}. The target ${eitherOf(names)} can serve this request.`,
  );
}
