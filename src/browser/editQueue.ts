import type { Outcome } from '../engine/errors.ts';
import type { DocumentStore } from './document.ts';
import { warn } from './notices.ts';

/**
 * For edits that the engine works out, such as inverting a permutation. They queue, so that each of several
 * quick clicks builds on the one before. An example is opened, so it starts a draft of its own.
 */
export function createEditQueue<Value, Edit extends { type: string }>(
  document: DocumentStore<Value>,
  workOut: (value: Value, edit: Edit) => Promise<Outcome<Partial<Value>>>,
  onFailure: (failure: unknown) => void,
): (edit: Edit, merge?: string) => void {
  async function run(edit: Edit, merge?: string): Promise<void> {
    const { value, open, edit: change } = document.getState();
    const outcome = await workOut(value, edit);
    // The user typed meanwhile. The answer is for older text, and would overwrite theirs.
    if (document.getState().value !== value) return run(edit, merge);
    if (!outcome.ok) warn(`Fix the input first. ${outcome.problems[0].message}`);
    else if (edit.type === 'example') open({ ...value, ...outcome.value });
    else change(outcome.value, merge);
  }

  let edits = Promise.resolve();
  return (edit, merge) => {
    edits = edits.then(() => run(edit, merge)).catch(onFailure);
  };
}
