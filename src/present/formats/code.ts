import { LANGUAGE_NAMES } from '../../engine/compiler/options.ts';
import { attemptWork, type Outcome, workInField } from '../../engine/errors.ts';
import { conversionCode } from '../../engine/formats/code/conversionCode.ts';
import { formatCode } from '../../engine/formats/code/formatCode.ts';
import { steppedCode } from '../../engine/formats/code/steppedCode.ts';
import { unpackFields } from '../../engine/subwords/format.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Work } from '../../engine/turns.ts';
import { hexOf, ORDER_NAMES } from './blocks.ts';
import type { FormatsSetup } from './setup.ts';
import type { FormatsView, PageLink, ViewParts } from './types.ts';
import { conversionFor, formatsView } from './view.ts';

const stepping = (source: string, inputs: string): PageLink[] => [
  { label: 'Step the C', page: 'stepper', state: { isa: 'c', source, inputs } },
];

function* codeParts(setup: FormatsSetup, { format, whole }: FormatsView): Work<ViewParts> {
  const { language } = setup;
  if (setup.codeFor === 'fields') {
    const { code: text, fileName } = formatCode(format, { language });
    const { source, inputs } = steppedCode(format, unpackFields(format, whole));
    const does =
      language === 'verilog'
        ? 'packs and unpacks the fields, with wires alone'
        : `gets and sets each field, packs and unpacks them all, and reads and writes ${ORDER_NAMES[format.byteOrder]} bytes`;
    return {
      code: { text, fileName, sentence: `This ${LANGUAGE_NAMES[language]} ${does}.` },
      links: stepping(source, inputs),
    };
  }
  const { target, conversion } = conversionFor(setup, format);
  const {
    code: text,
    fileName,
    operations,
  } = yield* workInField('target', conversionCode(format, target, conversion, { language }));
  const cost =
    language === 'verilog' ? 'In Verilog it is only wires.' : `It takes ${counted(operations, 'operation')}.`;
  const isOneWord = language === 'c' && Math.max(format.bits, target.bits) <= 64;
  return {
    code: {
      text,
      fileName,
      sentence: `The Compiler found this code, and proved that it moves the right bits for every input. ${cost}`,
    },
    links: isOneWord ? stepping(text, `x = ${hexOf(whole)}`) : [],
  };
}

/** The search for a conversion's code may take a while. */
export function* codeView(setup: FormatsSetup): Work<Outcome<FormatsView>> {
  const base = formatsView(setup);
  if (!base.ok) return base;
  const { ok, value, problems } = yield* attemptWork('format', codeParts(setup, base.value));
  return { ok, value: { ...base.value, ...value }, problems };
}
