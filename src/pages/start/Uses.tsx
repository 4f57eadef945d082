import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { reportFailure } from '../../browser/loadFailure.ts';
import { valueText } from '../../engine/subwords/fieldValues.ts';
import { readField, writeField } from '../../engine/subwords/format.ts';
import { valuesAsText } from '../../engine/subwords/valueList.ts';
import type { FormatEdits } from '../../figures/format/Controls.tsx';
import { formatKind } from '../../figures/format/format.tsx';
import type { InstructionView } from '../../figures/instruction/data.ts';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { DEFAULT_FORMATS } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { currentAddressOf } from '../../ui/page/StepperLink.tsx';
import { engineFor } from '../../worker/client.ts';
import { LiveNetwork } from './LiveNetwork.tsx';
import { LivePicture } from './LivePicture.tsx';

const OMEGA = { network: 'omega', perm: '0->5, 2->3, 5->0, 7->6', ports: 8 } as const;
const INTERLEAVE = {
  isa: 'aarch64',
  source: 'zip1 v2.8b, v0.8b, v1.8b\n',
  inputs: 'd0 = hgfedcba\nd1 = HGFEDCBA',
};
const LETTERS = { shownAs: 'letters', lane: 0 } as const;

function LiveInstruction() {
  const [view, setView] = useState<InstructionView>();
  useEffect(() => {
    engineFor('stepper')('viewExample', { ...INTERLEAVE, maxSteps: 1 }, LETTERS).then(
      (run) => setView(run?.instruction),
      reportFailure,
    );
  }, []);
  return (
    <LivePicture
      name="the instruction"
      picture={view && instructionPicture(view, 1)}
      sentenceAt={() => view?.sentence ?? ''}
    />
  );
}

function LiveFormat() {
  const [values, setValues] = useState(DEFAULT_FORMATS.values);
  const [view, setView] = useState<FormatsView>();
  useEffect(() => {
    engineFor('formats')('formatsView', { ...DEFAULT_FORMATS, values }).then(
      ({ value }) => setView(value),
      reportFailure,
    );
  }, [values]);
  const picture = useMemo(() => {
    if (!view?.figure) return undefined;
    const { format, whole, figure } = view;
    const show = (word: bigint) =>
      setValues(
        valuesAsText(
          format.fields.map((field) => ({
            name: field.name,
            value: valueText(field, readField(word, field)),
          })),
        ),
      );
    const edits: FormatEdits = {
      setValue: (index, value) => show(writeField(whole, format.fields[index], value)),
      flipBit: (offset) => show(whole ^ (1n << BigInt(offset))),
    };
    return pictureOf(
      formatKind,
      { ...figure, blocks: figure.blocks.slice(0, 2), editable: { block: 0, format, canDrag: false } },
      edits,
    );
  }, [view]);
  return (
    <LivePicture
      name="the format"
      picture={picture}
      sentenceAt={() => 'This is a colour in 16 bits. Flip a bit, or type a value.'}
    />
  );
}

interface UseProps {
  title: string;
  text: string;
  links: [label: string, address: string][];
  children: ReactNode;
}

function Use({ title, text, links, children }: UseProps) {
  return (
    <section className="start-use">
      <div>
        <h2>{title}</h2>
        <p>{text}</p>
        <div className="button-row">
          {links.map(([label, address], index) => (
            <a key={label} className={`button ${index === 0 ? 'button-primary' : ''}`} href={address}>
              {label}
            </a>
          ))}
        </div>
      </div>
      {children}
    </section>
  );
}

export function Uses() {
  return (
    <>
      <Use
        title="Teach networks"
        text="Route any requests through a Beneš, omega, butterfly or Clos network, drawn as textbooks draw it. See every conflict, check homework, and export the figure."
        links={[
          ['Open this network', currentAddressOf('networks', OMEGA)],
          ['Get code for a permutation', '#/compiler'],
          ['Set exercises', '#/exercises'],
        ]}
      >
        <LiveNetwork name="the omega network" example={OMEGA} />
      </Use>
      <Use
        title="Step through instructions"
        text="Paste what a compiler printed for x86-64, AArch64 or RISC-V, or a bit trick in C. Step it forwards and backwards, and trace any bit to where it came from."
        links={[
          ['Open this instruction', currentAddressOf('stepper', { ...INTERLEAVE, ...LETTERS })],
          ['Step a bit trick', currentAddressOf('stepper', { sample: 'c-popcount' })],
        ]}
      >
        <LiveInstruction />
      </Use>
      <Use
        title="Explore packing"
        text="Lay out a pixel, a header or a struct. Watch its values pack and its bytes unpack, add all its fields with one instruction, and take the code."
        links={[
          ['Open Formats', '#/formats'],
          ['Add in lanes', '#/lanes'],
        ]}
      >
        <LiveFormat />
      </Use>
    </>
  );
}
