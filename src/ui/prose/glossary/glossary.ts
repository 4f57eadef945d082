import { CIRCUIT_TERMS } from './circuits.ts';
import { FORMAT_TERMS } from './formats.ts';
import { INSTRUCTION_TERMS } from './instructions.ts';
import { MEDIA_TERMS } from './media.ts';
import { NETWORK_TERMS } from './networks.ts';
import { STUDY_TERMS } from './studies.ts';
import type { Term } from './term.ts';

export const GLOSSARY: Record<string, Term[]> = {
  Networks: NETWORK_TERMS,
  Instructions: INSTRUCTION_TERMS,
  'Packed formats': FORMAT_TERMS,
  Circuits: CIRCUIT_TERMS,
  'Narrow values': STUDY_TERMS,
  'Media machines and the vectoriser': MEDIA_TERMS,
};

export const TERMS = Object.values(GLOSSARY).flat();
export const namesOf = ({ term, forms = [] }: Term) => [term, ...forms];

const MARKED = new Map(
  TERMS.filter(({ isEveryday }) => !isEveryday).flatMap((term) => namesOf(term).map((name) => [name, term])),
);
const escaped = (name: string) => name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
/** Of two names that start alike, the longer wins. A plural counts too. */
const ANY_NAME = new RegExp(
  `(?<![\\p{L}\\d_.-])(${[...MARKED.keys()]
    .sort((one, other) => other.length - one.length)
    .map(escaped)
    .join('|')})s?(?![\\p{L}\\d_])`,
  'giu',
);

/** A word may start a sentence with a capital, but a symbol or an acronym must keep its case. */
const termNamed = (name: string) => MARKED.get(name) ?? MARKED.get(name[0].toLowerCase() + name.slice(1));

/** Cuts a text at the first use of each term. */
export function withTerms(text: string): { text: string; term?: Term }[] {
  const parts: { text: string; term?: Term }[] = [];
  let end = 0;
  for (const { 0: found, 1: name, index } of text.matchAll(ANY_NAME)) {
    const term = termNamed(name);
    if (!term || parts.some((part) => part.term === term)) continue;
    parts.push({ text: text.slice(end, index) }, { text: found, term });
    end = index + found.length;
  }
  return [...parts, { text: text.slice(end) }];
}
