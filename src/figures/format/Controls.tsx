import { useCallback, useMemo } from 'react';
import { cellTarget } from '../../drawing/bitRow.ts';
import { Handle } from '../../drawing/Handle.tsx';
import type { Point } from '../../drawing/shapes.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { Target } from '../../drawing/target.ts';
import { useSwapDrag } from '../../drawing/useSwapDrag.ts';
import { ValueField } from '../../drawing/ValueField.tsx';
import { field as bitsAt, range } from '../../engine/bits/word.ts';
import { parseValue, valueText } from '../../engine/subwords/fieldValues.ts';
import { bitNumber, type Format, readField } from '../../engine/subwords/format.ts';
import { within } from '../../ui/controls/within.ts';
import type { Rectangle } from '../data.ts';
import type { Boundary } from './boundaries.ts';
import type { FieldBox, FormatFigure, WordBlock } from './data.ts';
import { boxOf, type FormatLayout, offsetAt, type Placed, partsInRows, stripUnder } from './layout.ts';
import './format.css';

const TWO_LINES = 25;

export interface FormatEdits {
  setValue: (field: number, value: bigint) => void;
  flipBit: (offset: number) => void;
  /** These two are needed only for a format that can be dragged. */
  moveBoundary?: (segment: number, offset: number) => void;
  moveSegment?: (from: number, to: number) => void;
}

interface PartProps {
  word: Placed<WordBlock>;
  format: Format;
  edits: FormatEdits;
}

/** A field that crosses rows is handled by its widest part, which has its value. */
function widestBox(word: Placed<WordBlock>, box: FieldBox): Rectangle {
  return boxOf(
    word,
    partsInRows(word, box).reduce((best, part) => (part.bits >= best.bits ? part : best)),
  );
}

/** The halves of a box that hold its name and its value. They stand side by side in a box of one line. */
function halvesOf(box: Rectangle): [name: Rectangle, value: Rectangle] {
  const [width, height] = [box.width / 2, box.height / 2];
  return box.height < TWO_LINES
    ? [
        { ...box, width },
        { ...box, width, left: box.left + width },
      ]
    : [
        { ...box, height },
        { ...box, height, top: box.top + height },
      ];
}

const placeOf = ({ left, top, width, height }: Rectangle) => ({
  centre: { x: left + width / 2, y: top + height / 2 },
  width,
  height,
});

/** A field's name is its grip. Drag it onto another field, or press one and then the other. */
function Grips({ word, edits }: PartProps) {
  const { boxes } = word.block;
  const findTarget = useCallback(
    (at: Point) => {
      const offset = Math.floor(offsetAt(word, at));
      const index = boxes.findIndex((box) => offset >= box.offset && offset < box.offset + box.bits);
      return index < 0 ? undefined : index;
    },
    [word, boxes],
  );
  const { held, handlersFor } = useSwapDrag(findTarget, edits.moveSegment);
  const [position, over] = [held?.position, held?.over];
  const targets = useMemo(
    () =>
      boxes.map((box, index): Target => {
        const whole = widestBox(word, box);
        // While one is held, all of a box is a place to drop it.
        const isAll = position !== undefined || box.text === undefined;
        return {
          ...placeOf(isAll ? whole : halvesOf(whole)[0]),
          className: `field-grip ${index === over ? 'is-over' : ''}`,
          'aria-label': position === undefined ? `Move ${box.label}` : `Put it in the place of ${box.label}`,
          'aria-pressed': index === position,
          ...{ 'data-bit': box.field, 'data-draggable': true },
          ...handlersFor(index),
        };
      }),
    [word, boxes, position, over, handlersFor],
  );
  return (
    <>
      <TargetGrid label="Fields: move one to another’s place" targets={targets} />
      {held?.at && (
        <span className="held-field mono" style={{ left: held.at.x, top: held.at.y }}>
          {boxes[held.position].label}
        </span>
      )}
    </>
  );
}

function Values({ word, format, edits, canDrag }: PartProps & { canDrag: boolean }) {
  return word.block.boxes.flatMap((box) => {
    const index = box.field;
    if (index === undefined || box.text === undefined || format.fields[index].type.kind === 'constant')
      return [];
    const field = format.fields[index];
    const whole = widestBox(word, box);
    const place = placeOf(canDrag ? halvesOf(whole)[1] : whole);
    const raw = readField(word.block.value, field);
    return (
      <ValueField
        key={field.name}
        label={`Value of ${field.name}`}
        value={raw}
        shown={valueText(field, raw)}
        parse={(typed) => parseValue(field, typed)}
        {...place}
        lights={index}
        isOnTheRight={place.centre.x > (word.left + word.right) / 2}
        onChange={(value) => edits.setValue(index, value)}
      />
    );
  });
}

function Bits({ word, format, edits }: PartProps) {
  const targets = word.block.boxes
    .filter(({ field }) => field !== undefined && format.fields[field].type.kind !== 'constant')
    .flatMap((box) => partsInRows(word, box).reverse())
    .flatMap((part) => {
      const strip = stripUnder(word, part, 1);
      if (!strip) return [];
      return range(part.bits)
        .reverse()
        .map(
          (cell): Target => ({
            ...cellTarget(strip, cell),
            'aria-label': `Bit ${bitNumber(format, part.offset + cell)}, in ${part.label}`,
            'aria-pressed': bitsAt(word.block.value, part.offset + cell, 1) === 1n,
            onClick: () => edits.flipBit(part.offset + cell),
          }),
        );
    });
  return targets.length > 0 && <TargetGrid label="Bits: press one to flip it" targets={targets} />;
}

export function Controls({
  layout,
  boundaries,
  edits,
}: {
  layout: FormatLayout;
  boundaries: Boundary[];
  edits: FormatEdits;
}) {
  const { block, format, canDrag } = layout.figure.editable as NonNullable<FormatFigure['editable']>;
  const word = layout.blocks[block] as Placed<WordBlock>;
  const parts = { word, format, edits };
  return (
    <>
      <Values {...parts} canDrag={canDrag} />
      <Bits {...parts} />
      {canDrag && <Grips {...parts} />}
      {boundaries.map(({ segment, offset, min, max, label, at }) => {
        const moveTo = (to: number) =>
          within(to, min, max) !== offset && edits.moveBoundary?.(segment, within(to, min, max));
        return (
          <Handle
            key={segment}
            at={at}
            label={label}
            range={{ min, max, now: offset, text: `after bit ${bitNumber(format, offset)}` }}
            onDrag={(to) => moveTo(offsetAt(word, { x: to.x, y: to.y + 6 }))}
            onNudge={({ x, y }) => moveTo(offset - x - y)}
          />
        );
      })}
    </>
  );
}
