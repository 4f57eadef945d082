import { download, fileNameFrom } from '../../browser/download.ts';
import { documentOn } from './openDocuments.ts';
import { toSaved, type Workspace } from './workspace.ts';

export function saveFile(workspace: Workspace): void {
  const json = JSON.stringify(toSaved(workspace), undefined, 2);
  download(
    `${fileNameFrom(documentOn(workspace.page).name || workspace.page.id)}.bitloom.json`,
    `${json}\n`,
    'application/json',
  );
}
