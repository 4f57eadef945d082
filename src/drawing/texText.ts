import { toPlainText } from '../engine/text/plain.ts';

/** Text for pdflatex with no package but TikZ, which has only the Computer Modern fonts. */

export const CODE_POINT = '\\scalebox{0.4}';

/** Reads a table in which each character is followed by its command. */
function tableOf(text: string, wrap: (command: string) => string): [string, string][] {
  return text
    .trim()
    .split(/\s+/)
    .map((entry) => [entry[0], wrap(entry.slice(1))]);
}

const MATHS = String.raw`
  << >> || −- ∗* ′' ″'' \\backslash {\{ }\} ‖\| ·\cdot ⋅\cdot •\bullet ×\times ÷\div ±\pm ∓\mp °{}^\circ ∘\circ
  ≠\neq ≤\leq ≥\geq ≈\approx ≡\equiv ∼\sim ∝\propto ≪\ll ≫\gg «\scriptstyle\ll »\scriptstyle\gg
  ‹\scriptstyle< ›\scriptstyle> ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil √\surd ∞\infty
  ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊖\ominus ⊗\otimes ⊙\odot ∩\cap ∪\cup ∈\in ∉\notin ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq
  ∅\emptyset ∀\forall ∃\exists ⊥\bot ⊤\top ∑\Sigma ∏\Pi ∆\Delta ∇\nabla ∂\partial ∫\int ℓ\ell ƒf ⋯\cdots ⋮\vdots
  ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ↕\updownarrow ↦\mapsto ⟵\longleftarrow ⟶\longrightarrow
  ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow ⇐\Leftarrow ⇒\Rightarrow ⇔\Leftrightarrow ⟹\Longrightarrow
  ⟼\longmapsto ⇨\Rightarrow ➝\rightarrow ➞\rightarrow ⮕\rightarrow ⭢\rightarrow ⟸\Longleftarrow ↤\leftarrow
  ⟷\longleftrightarrow ⟺\Longleftrightarrow ⇄\rightleftharpoons ⇆\rightleftharpoons ∥\parallel ⎛( ⎜( ⎝( ⎞) ⎟) ⎠)
  ▲\bigtriangleup △\bigtriangleup ▼\bigtriangledown ▽\bigtriangledown ▶\triangleright ◀\triangleleft
  ●\bullet ○\circ ◆\diamond ◇\diamond ★\star ☆\star ♠\spadesuit ♥\heartsuit ♦\diamondsuit ♣\clubsuit ✗\times ✘\times ✕\times
  §\mathsection ¶\mathparagraph †\dagger ‡\ddagger £\mathsterling
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo
  π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
  Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega`;

/** The typewriter font has other characters in the places of some of these, so they are set without serifs. */
const LETTERS = String.raw`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ı\i ¡\textexclamdown ¿\textquestiondown
  “\textquotedblleft ”\textquotedblright „,\kern-0.1em, ‚, —\textemdash ―\textemdash ─\textemdash
  đ\rlap{\kern0.2em\raise0.35em\hbox{-}}d Đ\rlap{-}D €\rlap{\scalebox{0.7}[1]{=}}\kern0.08em{}C ¥\rlap{=}Y ¢\rlap{/}c`;

const TICK = String.raw`\reflectbox{\rotatebox[origin=c]{40}{\textsf{L}}}`;
const circled = (letter: string) =>
  String.raw`{\ooalign{\hfil\raise0.1ex\hbox{\scalebox{0.7}{${letter}}}\hfil\crcr$\bigcirc$}}`;

const SYMBOLS = new Map([
  ...tableOf(MATHS, (command) => `$${command}$`),
  ...tableOf(LETTERS, (command) => `\\textsf{${command}}`),
  ...tableOf('ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX', (latin) => latin),
  ...tableOf('## $$ %% && __ ^^{} ~~{} ˆ^{} ˜~{} ¨"{} ¯={}', (command) => `\\${command}`),
  // A box keeps TeX from joining two of these into a dash or a quotation mark.
  ...tableOf("-- –- '' ’' ´' `` ‘`", (mark) => `\\mbox{${mark}}`),
  ['"', '\\texttt{\\char34}'],
  ['…', '\\ldots{}'],
  ['\u00a0', '~'],
  ['✓', TICK],
  ['✔', TICK],
  ['☑', TICK],
  ['☐', '\\framebox[0.7em]{}'],
  ['⌘', 'Cmd'],
  ['‰', '\\%\\textsubscript{0}'],
  ['©', circled('c')],
  ['®', circled('R')],
]);

const ACCENTS = new Map(
  tableOf(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c \u0328c',
    (accent) => `\\${accent}`,
  ),
);
const SUPERSCRIPT = /[²³¹ªº™ʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ⁰-ⁿ]/;
const SUBSCRIPT = /[₀-ₜᵢ-ᵪⱼ]/;

function accented(character: string): string | undefined {
  const [letter, ...marks] = character.normalize('NFD');
  if (marks.length === 0 || !/[a-zα-ω]/i.test(letter) || !marks.every((mark) => ACCENTS.has(mark)))
    return undefined;
  // TeX puts a mark above a letter only, but a mark below can go under an accented one.
  marks.sort();
  const isUnderAMark = letter === 'i' && marks[0] < '\u0320';
  const base = isUnderAMark ? '\\i' : texCharacter(letter);
  // The typewriter font lacks the dot and the double acute.
  const text = marks.reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, base);
  return marks.some((mark) => '\u0307\u030b'.includes(mark)) ? `\\textsf{${text}}` : text;
}

/** Raised and lowered characters, fractions, ligatures and full-width forms are all made of plainer ones. */
function fromPlainer(character: string): string | undefined {
  const plainer = character.normalize('NFKC');
  if (plainer === character) {
    const lookAlike = toPlainText(character);
    return lookAlike === character ? undefined : texText(lookAlike);
  }
  const [above, below] = plainer.split('\u2044').map(texText);
  if (below !== undefined)
    return `\\textsuperscript{${above}}\\kern-0.1em/\\kern-0.1em\\textsubscript{${below}}`;
  if (SUPERSCRIPT.test(character)) return `\\textsuperscript{${above}}`;
  return SUBSCRIPT.test(character) ? `\\textsubscript{${above}}` : above;
}

function texCharacter(character: string): string {
  const symbol = SYMBOLS.get(character);
  if (symbol !== undefined) return symbol;
  if (/[ -~]/.test(character)) return character;
  if (/\s/.test(character)) return ' ';
  if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return '';
  // Plain LaTeX has no glyph for the rest; their code at least keeps them apart.
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return accented(character) ?? fromPlainer(character) ?? `${CODE_POINT}{${code}}`;
}

export function texText(text: string): string {
  return Array.from(text.normalize('NFC'), texCharacter).join('');
}
