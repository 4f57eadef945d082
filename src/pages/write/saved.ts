import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text } from '../../browser/savedPage.ts';
import { BitloomError } from '../../engine/errors.ts';
import { MAX_LESSON_LENGTH, titleIn } from '../../engine/lessons/options.ts';
import { withCommas } from '../../engine/text/phrases.ts';

export const VIEWS = ['write', 'lecture', 'print'] as const;

export interface WriteState {
  /** The lesson's Markdown. */
  text: string;
  view: (typeof VIEWS)[number];
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults: WriteState = { text: '', view: 'write' };

export const writeDocument = createDocument(defaults);

export const savedWrite = definePage<WriteState>({
  id: 'write',
  title: 'Write a lesson',
  defaults,
  schema: v.strictObject({ text: text(MAX_LESSON_LENGTH), view: v.picklist(VIEWS) }),
  document: writeDocument,
  // A picture that is added in another tab must reach the lesson that is open in this one.
  isShared: true,
  savesWhenOpened: (state) => state.text !== '',
  places: ['view'],
  // Its pictures are checked as it is read, where a broken one costs nothing else.
  statesIn: () => [],
  describe: (state) => titleIn(state.text),
  fileNames: /\.(?:md|markdown)$/i,
  withText(_, dropped) {
    if (dropped.length <= MAX_LESSON_LENGTH) return { ...defaults, text: dropped.replace(/\r\n?/g, '\n') };
    throw new BitloomError(`This lesson is past the limit of ${withCommas(MAX_LESSON_LENGTH)} characters.`);
  },
  ownFiles: {
    format: 'bitloom-answers',
    open: async (files) => (await import('./store.ts')).markLesson(files).then(() => undefined),
  },
});
