import { isReserved } from '../../compiler/languages/reservedNames.ts';
import { type LanguageId, MAX_NAME_LENGTH } from '../../compiler/options.ts';
import { capitalised } from '../../text/phrases.ts';

/** From the user's names to identifiers. A stem is lower-case words with one underscore between them. */

export function stemOf(name: string, fallback: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .slice(0, MAX_NAME_LENGTH)
    .match(/[a-z\d]+/g);
  return [...(words && /^[a-z]/.test(words[0]) ? [] : [fallback]), ...(words ?? [])].join('_');
}

export const pascalCase = (stem: string) => stem.split('_').map(capitalised).join('');
export const camelCase = (stem: string) => stem[0] + pascalCase(stem).slice(1);

/** Gives each stem back, with a number if it is taken. Stems differ even without their underscores, for camel case. */
export function distinctStems(): (stem: string) => string {
  const [taken, lastNumbers] = [new Set<string>(), new Map<string, number>()];
  const keyOf = (stem: string) => stem.replaceAll('_', '');
  return (stem) => {
    let [own, number] = [stem, lastNumbers.get(stem) ?? 1];
    while (taken.has(keyOf(own))) own = `${stem}_${++number}`;
    lastNumbers.set(stem, number);
    taken.add(keyOf(own));
    return own;
  };
}

/** No stem ends in an underscore, so adding one makes a name that is free. */
export const unreserved = (name: string, language: LanguageId) =>
  isReserved(name, language, { target: 'portable' }) ? `${name}_` : name;
