import type { SavedState } from '../../browser/savedPage.ts';
import { attempt, BitloomError, inField } from '../../engine/errors.ts';
import { stepsText } from '../../engine/lessons/blocks.ts';
import { writeBlock } from '../../engine/lessons/fieldText.ts';
import {
  type LessonPicture,
  type PictureChecker,
  SIDE_PARTS,
  type StateReader,
} from '../../engine/lessons/types.ts';
import type { Showing } from '../../ui/page/framing.ts';
import { embeddedIn, fromLink, toLink, typedFields } from './links.ts';
import { canBeShown, changesIn, pageById, restore, toSaved, type Workspace } from './workspace.ts';

/** Between a lesson's picture and a page's state. The command uses this too, to check a course's links. */

const LONGEST_WRITTEN_LINK = 72;

/** A whole address may name any host. Only its end is read, and nothing is fetched. */
function linkedBy({ link, fields }: LessonPicture): Workspace & { step: number } {
  const hash = link.slice(link.indexOf('#')).replace(/>$/, '');
  if (!hash.startsWith('#/'))
    throw new BitloomError('This is not a link of Bitloom’s. One has #/ and a page’s name in it.');
  const embedded = embeddedIn(hash);
  const { page, state, step = embedded?.step ?? 0 } = fromLink(embedded?.link ?? hash);
  if (!canBeShown(page)) throw new BitloomError(`The ${page.title} page has no picture to show.`);
  const usual = Object.keys(fields).length > 0 ? page.defaults : page.document.getInitialState().value;
  return { page, state: state ?? usual, step };
}

/** Throws a BitloomError that names the field at fault. */
export function showingOf(picture: LessonPicture): Showing {
  const { page, state, step } = inField('link', () => linkedBy(picture));
  const typed = typedFields(page, picture.fields);
  const withFields = (fields: SavedState) =>
    restore(toSaved({ page, state: { ...state, ...fields } }), 'This picture').state;
  const whole = attempt('link', () => withFields(typed));
  if (!whole.ok) {
    for (const [field, value] of Object.entries(typed)) inField(field, () => withFields({ [field]: value }));
    throw new BitloomError(whole.problems[0].message);
  }
  const { shows = [...SIDE_PARTS], panels, steps: [from, to] = [step, step] } = picture;
  return {
    page: page.id,
    state: changesIn({ page, state: whole.value }),
    cue: { from, to },
    introduced: { shows, panels },
  };
}

export const stateOfPicture: StateReader = (picture) => {
  const showing = attempt('link', () => showingOf(picture)).value;
  if (!showing) return undefined;
  const { page, state } = showing;
  return { page, state: { ...pageById(page, 'This picture').defaults, ...state } };
};

export const problemOfPicture: PictureChecker = (picture) =>
  attempt('link', () => showingOf(picture)).problems[0];

/** A short link is written whole. The fields of a long one get a line each, where they can be read and changed. */
export function pictureBlock(workspace: Workspace, steps: [number, number]): string {
  const { page } = workspace;
  const [link, changes] = [toLink(workspace), Object.entries(changesIn(workspace))];
  const isWhole =
    link.length <= LONGEST_WRITTEN_LINK || changes.some(([, value]) => typeof value === 'object');
  const fields: [string, string][] = isWhole
    ? [['link', link]]
    : [
        ['link', toLink({ page, state: page.defaults })],
        ...changes.map(([name, value]): [string, string] => [name, String(value)]),
      ];
  return writeBlock('picture', [...fields, ['steps', stepsText(steps)]]);
}
