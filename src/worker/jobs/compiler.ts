import { attempt } from '../../engine/errors.ts';
import { editCompiler as edit } from '../../present/compiler/edits.ts';
import { CompilerSession } from '../../present/compiler/session.ts';
import type { CompilerEdit, CompilerSetup } from '../../present/compiler/setup.ts';
import { startTurn } from '../turns.ts';

const session = new CompilerSession();

export function viewCompiler(setup: CompilerSetup) {
  return session.view(setup);
}

export function searchOn(setup: CompilerSetup) {
  return session.searchOn(setup, startTurn());
}

export function timingProgram(setup: CompilerSetup) {
  return session.timing(setup);
}

export function editCompiler(setup: CompilerSetup, change: CompilerEdit) {
  return attempt('edit', () => edit(setup, change));
}
