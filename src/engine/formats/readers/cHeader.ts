import type { Token } from '../../c/lexer.ts';
import { preprocessing } from '../../c/preprocessor.ts';
import type { ByteOrder } from '../../subwords/format.ts';
import { listed, quoted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';
import { toEnd } from '../../turns.ts';
import { type Declaration, declarationsIn, definesStruct, isBitField, isMember } from './cDeclarations.ts';
import { headerMacros, headerStructsFor, inPlainC } from './cNames.ts';

/** A pasted header after the preprocessor: its declarations, and the structs among them. */

/** Members with no struct around them get one, after every other declaration. */
function withLooseMembersWrapped(declarations: Declaration[]): Declaration[] {
  const members = new Set(declarations.filter(isMember));
  const tokens = [...members].flatMap((member) => member.tokens);
  if (members.size === 0 || (declarations.some(definesStruct) && ![...members].some(isBitField)))
    return declarations;
  const like = (token: Token, text: string): Token => ({
    ...token,
    text,
    kind: text === 'struct' ? 'name' : 'symbol',
  });
  const wrapped = [
    like(tokens[0], 'struct'),
    like(tokens[0], '{'),
    ...tokens,
    like(tokens[tokens.length - 1], '}'),
  ];
  return [
    ...declarations.filter((each) => !members.has(each)),
    { tokens: wrapped, outline: ['struct', '{'] },
  ];
}

function namesIn({ outline }: Declaration): { name?: string; tag?: string } {
  const brace = outline.indexOf('{');
  const isName = (text: string) =>
    /^[a-z_]\w*$/i.test(text) &&
    !/^(?:__\w+__|__declspec|_Alignas|struct|union|typedef|const|volatile|static)$/.test(text);
  const [after, tag] = [outline.slice(brace).find(isName), outline.slice(0, brace).findLast(isName)];
  return { name: outline.includes('typedef') ? (after ?? tag) : (tag ?? after), tag };
}

/** The name that a typedef gives it, or else its tag. */
export const nameOf = (declaration: Declaration) => namesIn(declaration).name;

function readHeader(original: string, byteOrder: ByteOrder) {
  const source = toPlainText(original).replace(/^```.*/gm, (fence) => ' '.repeat(fence.length));
  const [notes, files] = [new Set<string>(), [] as string[]];
  const tokens = toEnd(
    preprocessing(source, {
      definitions: headerMacros(byteOrder, source),
      onInclude: (file) => files.push(file),
    }),
  );
  if (files.length > 0)
    notes.add(
      `Included files are not read: ${listed(files.map((file) => quoted(file.replaceAll('"', ''))))}.`,
    );
  if (/^ *# *(?:if|elif|ifdef)\b/m.test(source))
    notes.add(
      `Each #if is decided as by gcc for a ${byteOrder}-endian machine of 64 bits, with no macro of your own defined.`,
    );
  const own = withLooseMembersWrapped(declarationsIn(inPlainC(tokens, notes)));
  const structs = own.filter(definesStruct).map((declaration) => ({ declaration, ...namesIn(declaration) }));
  const known = declarationsIn(
    headerStructsFor(
      source,
      structs.map(({ tag }) => tag),
      tokens[0],
    ),
  );
  return { source, start: tokens[0].place, notes: [...notes], declarations: [...known, ...own], structs };
}

let last: { original: string; byteOrder: ByteOrder; header: ReturnType<typeof readHeader> } | undefined;

/** A page reads one header for its names and under both sets of rules, so the last is kept. */
export function headerIn(original: string, byteOrder: ByteOrder) {
  if (last?.original !== original || last.byteOrder !== byteOrder)
    last = { original, byteOrder, header: readHeader(original, byteOrder) };
  return last.header;
}
