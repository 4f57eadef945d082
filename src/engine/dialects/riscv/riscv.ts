import type { InstructionSet } from '../../assembler/listing/instructionSet.ts';
import { ARITHMETIC_FORMS } from './arithmetic.ts';
import { CONTROL_FORMS } from './control.ts';
import { scalarExample } from './examples.ts';
import { MEMORY_FORMS } from './memory.ts';
import { registerFiles } from './registers.ts';
import { VECTOR_ARITHMETIC } from './vector/arithmetic.ts';
import { CONFIGURATION_FORMS } from './vector/configuration.ts';
import { vectorExamples } from './vector/examples.ts';
import { MASK_FORMS } from './vector/masks.ts';
import { VECTOR_MEMORY } from './vector/memory.ts';
import { PERMUTE_FORMS } from './vector/permutes.ts';

const LACKED: [RegExp, string][] = [
  [
    /^(?:f[ls][hwdq]|f(?:add|sub|mul|div|sqrt|min|max|n?m(?:add|sub)|sgnj[nx]?|cvt|mv|eq|l[tei]|g[te]|class|abs|neg|round)\b.*|f[rs](?:csr|rmi?|flagsi?))$/,
    'floating point',
  ],
  [/^v(?:f|mf)\w+\./, 'vector floating point'],
  [/^(?:amo\w+|lr|sc)\.[wd]/, 'atomics'],
  [/^c\.\w+$/, 'the compressed encodings'],
  [/^(?:csr\w+|rd(?:cycle|time|instret)h?|[msu]ret|wfi|sfence\.vma)$/, 'system'],
  [
    /^(?:clmul[hr]?|aes\d+\w+|sha\d+\w+|sm[34]\w+|v(?:aes|sha2|sm[34]|clmul|ghsh|gmul)\w*\..*)$/,
    'cryptography',
  ],
  [/^czero\.(?:eqz|nez)$/, 'Zicond'],
  [/^v(?:andn|brev8?|rev8|clz|ctz|cpop|rol|ror|wsll)\.v/, 'vector bit manipulation'],
];

export const RISCV: InstructionSet = {
  id: 'riscv',
  name: 'RISC-V',
  widths: [64, 32],
  parameters: { vlen: [128, 256, 512, 1024] },
  syntax: {
    comment: /#|\/\//,
    wordBytes: 4,
    alignsByPower: true,
    commasAreOptional: true,
    ignored: ['.option', '.attribute', '.variant_cc'],
  },
  registerFiles,
  forms: [
    ...ARITHMETIC_FORMS,
    ...MEMORY_FORMS,
    ...CONTROL_FORMS,
    ...CONFIGURATION_FORMS,
    ...VECTOR_MEMORY,
    ...VECTOR_ARITHMETIC,
    ...MASK_FORMS,
    ...PERMUTE_FORMS,
  ],
  examplesOf: (form, wanted) =>
    /^v(?!set)/.test(form.name) ? vectorExamples(form, wanted) : [scalarExample(form)],
  familyLacked: (mnemonic) => LACKED.find(([pattern]) => pattern.test(mnemonic))?.[1],
  callerState: (sp, ra) => ({ sp, ra }),
};
