import { createStore, type StoreApi, useStore } from 'zustand';
import { shallow, useShallow } from 'zustand/shallow';

const UNDO_DEPTH = 200;
const MERGE_WITHIN_MS = 1000;

/** A page's saved state, with its undo history. Links, drafts and files all hold `value`. */
export interface DocumentState<Value> {
  value: Value;
  past: Value[];
  future: Value[];
  /** What last changed `value`. Opening something starts a new draft instead of overwriting the old one. */
  cause: 'open' | 'edit' | 'history' | 'other-tab';
  /** How many things have been opened, for a view that starts afresh with each. */
  openings: number;
  /** Quick edits with the same `merge` key, such as typing in one field, are one undo step. */
  edit: (changes: Partial<Value>, merge?: string) => void;
  open: (value: Value) => void;
  /** Takes a change that another tab made. The undo history ends there, since an earlier state would take that change away. */
  receive: (value: Value) => void;
  undo: () => void;
  redo: () => void;
}

export type DocumentStore<Value> = StoreApi<DocumentState<Value>>;

export function createDocument<Value extends object>(initial: Value): DocumentStore<Value> {
  let lastEdit: { merge?: string; at: number } = { at: 0 };

  return createStore<DocumentState<Value>>((set, get) => {
    function change(next: Value, cause: 'open' | 'edit', merge?: string): void {
      const { value, past, openings } = get();
      if (shallow(value, next)) return;
      const isMerged =
        merge !== undefined && merge === lastEdit.merge && Date.now() - lastEdit.at < MERGE_WITHIN_MS;
      lastEdit = { merge, at: Date.now() };
      set({
        value: next,
        cause,
        openings: openings + Number(cause === 'open'),
        future: [],
        past: isMerged ? past : [...past, value].slice(-UNDO_DEPTH),
      });
    }

    function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
      const state = get();
      const value = state[from].at(-1);
      if (!value) return;
      lastEdit = { at: 0 };
      set({ value, cause: 'history', [from]: state[from].slice(0, -1), [to]: [...state[to], state.value] });
    }

    return {
      value: initial,
      past: [],
      future: [],
      cause: 'open',
      openings: 0,
      edit: (changes, merge) => change({ ...get().value, ...changes }, 'edit', merge),
      open: (value) => change(value, 'open'),
      receive: (value) => set({ value, cause: 'other-tab', past: [], future: [] }),
      undo: () => travel('past', 'future'),
      redo: () => travel('future', 'past'),
    };
  });
}

export function useFields<Value, Field extends keyof Value>(
  document: DocumentStore<Value>,
  fields: Field[],
): Pick<Value, Field> {
  const pick = ({ value }: DocumentState<Value>) =>
    Object.fromEntries(fields.map((field) => [field, value[field]]));
  return useStore(document, useShallow(pick)) as Pick<Value, Field>;
}
