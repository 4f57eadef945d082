import { useEffect } from 'react';
import { create } from 'zustand';
import type { DocumentStore } from './document.ts';

/** A page may show more than its own document: a lesson's picture, or an answer. Undo goes to the one last edited. */

type AnyDocument = DocumentStore<object>;

const useLatest = create<{ edited?: AnyDocument }>(() => ({}));

export function useUndoTarget<Value extends object>(own: DocumentStore<Value>): AnyDocument {
  useUndoable(own);
  return useLatest(({ edited }) => edited) ?? (own as unknown as AnyDocument);
}

export function useUndoable<Value extends object>(document: DocumentStore<Value>): void {
  useEffect(() => {
    const edited = document as unknown as AnyDocument;
    const release = () => useLatest.getState().edited === edited && useLatest.setState({ edited: undefined });
    const unsubscribe = edited.subscribe(({ cause, past, future }) => {
      if (past.length + future.length === 0) release();
      else if (cause === 'open' || cause === 'edit') useLatest.setState({ edited });
    });
    return () => {
      unsubscribe();
      release();
    };
  }, [document]);
}
