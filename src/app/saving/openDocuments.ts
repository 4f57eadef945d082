import { create } from 'zustand';
import type { SavedState } from '../../browser/savedPage.ts';
import { newId } from '../../browser/storage/database.ts';
import type { StoredDocument } from '../../browser/storage/documents.ts';
import type { Page } from '../../pages/pages.ts';
import { ownStateOf } from './borrowing.ts';
import { restoreJson, type Workspace } from './workspace.ts';

/** The saved document that a page's edits go to. */
export interface OpenDocument {
  id: string;
  /** Its ids before it became a copy. Entries of the browser's history may still hold them. */
  formerIds: string[];
  name: string;
  /** The revision that this tab last read or wrote, or 0 if it has never been saved. */
  revision: number;
  /** Set for a draft from an earlier visit or from another tab. Its first edit goes to a copy. */
  isCopiedOnEdit: boolean;
}

export function newDocument(): OpenDocument {
  return { id: newId(), formerIds: [], name: '', revision: 0, isCopiedOnEdit: false };
}

/** A shared document is changed in place, and every tab that has it open follows. */
export function isShared(page: Page, { name }: { name: string }): boolean {
  return page.isShared === true || name !== '';
}

/** Each state remembers its document, so Undo past an opening leads back into the right one. */
const documents = new WeakMap<SavedState, OpenDocument>();
/** Each document that this tab has had open, as the tab left it. */
const lastStates = new Map<OpenDocument, SavedState>();
const useChanges = create(() => ({}));

export const knownDocumentOf = (state: SavedState) => documents.get(state);

export function setDocument(state: SavedState, document: OpenDocument): void {
  documents.set(state, document);
  lastStates.set(document, state);
  announceChange();
}

export function lastStateOf(id: string): SavedState | undefined {
  return [...lastStates].findLast(([document]) => [document.id, ...document.formerIds].includes(id))?.[1];
}

/** Call this after changing a document's name or id. */
export function announceChange(): void {
  useChanges.setState({}, true);
}

export const onDocumentChange = useChanges.subscribe;

export function documentOn(page: Page): OpenDocument {
  const state = ownStateOf(page);
  const document = documents.get(state) ?? newDocument();
  documents.set(state, document);
  return document;
}

export function useDocumentName(page: Page): string {
  return useChanges(() => documentOn(page).name);
}

/** Throws a BitloomError if it is damaged, or was saved by a newer release. */
export function restoreDocument({ id, name, revision, json }: StoredDocument): Workspace {
  const workspace = restoreJson(json, 'This document');
  const isCopiedOnEdit = !isShared(workspace.page, { name });
  documents.set(workspace.state, { id, formerIds: [], name, revision, isCopiedOnEdit });
  return workspace;
}
