import type { Token } from '../../c/lexer.ts';

/** Cuts a pasted header into its declarations, so that a mistake in one that is not needed does no harm. */

export interface Declaration {
  tokens: Token[];
  /** Its tokens that are inside no bracket, with each opening bracket. */
  outline: string[];
}

const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec|_Alignas|(?:__)?typeof(?:__)?)$/;

const hasParameters = ({ outline }: Declaration) =>
  outline.some((text, index) => text === '(' && !ATTRIBUTE.test(outline[index - 1]));

export function declarationsIn(tokens: Token[]): Declaration[] {
  const all: Declaration[] = [];
  let [current, depth]: [Declaration | undefined, number] = [undefined, 0];
  for (let at = 0; at < tokens.length - 1; at++) {
    const { text } = tokens[at];
    if (!current && (text === ';' || text === '}')) continue;
    if (text === 'extern' && tokens[at + 1].kind === 'string') {
      at += tokens[at + 2].text === '{' ? 2 : 1;
      continue;
    }
    if (!current && text === 'namespace') {
      while (at < tokens.length - 2 && tokens[at].text !== '{') at++;
      continue;
    }
    if (!current) {
      current = { tokens: [], outline: [] };
      all.push(current);
    }
    current.tokens.push(tokens[at]);
    if (depth === 0) current.outline.push(text);
    if (/^[({[]$/.test(text)) depth++;
    if (/^[)}\]]$/.test(text)) depth = Math.max(0, depth - 1);
    if (depth === 0 && (text === ';' || (text === '}' && opensFunction(current.outline))))
      current = undefined;
  }
  return all;
}

/** Whether the brace that ends an outline opens the body of a function. */
function opensFunction(outline: string[]): boolean {
  return outline.at(-2) === '(' && !ATTRIBUTE.test(outline.at(-3) ?? '');
}

export function definesStruct({ outline }: Declaration): boolean {
  const head = outline.slice(0, outline.indexOf('{') + 1);
  return (head.includes('struct') || head.includes('union')) && !head.includes('=') && !opensFunction(head);
}

/** Whether it defines a type or a constant number, which a later struct could use. */
export function mayBeNeeded(declaration: Declaration): boolean {
  const { outline } = declaration;
  if (outline.includes('typedef') || definesStruct(declaration)) return true;
  if (outline.includes('{')) return outline.includes('enum') && !opensFunction(outline);
  return outline.includes('const') && outline.includes('=') && !outline.includes('*');
}

export const isBitField = ({ outline }: Declaration) => outline.lastIndexOf(':') > outline.indexOf('{');

/** Whether it could stand inside a struct: it declares a name, but no type, function or value. */
export function isMember(declaration: Declaration): boolean {
  const { outline } = declaration;
  if (outline.some((text) => ['typedef', 'static', 'extern', '='].includes(text))) return false;
  if (isBitField(declaration)) return true;
  if (hasParameters(declaration)) return false;
  const names = outline
    .slice(outline.indexOf('{') + 1)
    .filter((text) => /^\w/.test(text) && !ATTRIBUTE.test(text));
  const isForward = names.length === 2 && (names[0] === 'struct' || names[0] === 'union');
  return names.length > 0 && !isForward;
}
