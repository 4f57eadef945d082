import type { PageState, SavedState } from '../../browser/savedPage.ts';
import { listDocuments, readDocument } from '../../browser/storage/documents.ts';
import { attempt } from '../../engine/errors.ts';
import { PAGES } from '../../pages/pages.ts';
import type { Shell } from '../../ui/page/shell.ts';
import { leftAt, openWorkspace } from '../navigation.ts';
import { flush } from '../saving/autosave.ts';
import { ownStateOf } from '../saving/borrowing.ts';
import { toLink } from '../saving/links.ts';
import { pictureBlock, showingOf, stateOfPicture } from '../saving/pictureLinks.ts';
import { canBeShown, pageById, restoreJson, type Workspace } from '../saving/workspace.ts';
import { addToLesson } from './adding.ts';
import { downloadCourse } from './courseFile.ts';
import { Still } from './Still.tsx';

function workspaceOf({ page: id, state }: PageState): Workspace {
  const page = pageById(id, 'This picture');
  return { page, state: { ...page.defaults, ...state } };
}

async function savedStates(page: string) {
  await flush();
  // With storage blocked there is no saved work, and the page bar already says so.
  const entries = await listDocuments().catch(() => []);
  const own = entries
    .filter((entry) => entry.page === page)
    .sort((one, other) => other.savedAt - one.savedAt);
  const stored = await Promise.all(own.map(({ id }) => readDocument(id)));
  return stored.flatMap<SavedState>(
    (each) => (each && attempt('document', () => restoreJson(each.json, 'It')).value?.state) ?? [],
  );
}

export const shell: Shell = {
  ...{ Still, showingOf, stateOfPicture, savedStates, addToLesson, downloadCourse },
  pictureBlock: (picture, steps) => pictureBlock(workspaceOf(picture), steps),
  picturePages: () =>
    [...new Set([...[...leftAt.keys()].reverse(), ...PAGES])].filter(
      (page) => canBeShown(page) && page.id !== 'exercises',
    ),
  ownPicture(id) {
    const page = pageById(id, 'This picture');
    return { page: id, state: ownStateOf(page), step: leftAt.get(page) ?? 0 };
  },
  linkTo: (state) => toLink(workspaceOf(state)),
  open: (state) => openWorkspace(workspaceOf(state)),
};
