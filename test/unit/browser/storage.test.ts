import 'fake-indexeddb/auto';
import { beforeEach, describe, expect, test } from 'vitest';
import { useProgress, useStudents } from '../../../src/browser/progress.ts';
import { openProgress } from '../../../src/browser/progressFiles.ts';
import {
  listDocuments,
  readDocument,
  renameDocument,
  writeDocument,
} from '../../../src/browser/storage/documents.ts';

describe('a document', () => {
  const draft = (id, json, savedAt = 1) => ({
    id,
    json,
    savedAt,
    page: 'slides',
    name: '',
    summary: '',
    revision: 0,
  });

  test('that another tab has saved meanwhile is not overwritten', async () => {
    const first = await writeDocument(draft('deck', 'one'));
    await writeDocument({ ...first, json: 'theirs' });
    const ours = await writeDocument({ ...first, json: 'ours' });
    const stored = await Promise.all(['deck', ours.id].map(readDocument));
    expect(stored.map(({ json }) => json)).toEqual(['theirs', 'ours']);
  });

  test('keeps a name that another tab gave it, and is then listed first', async () => {
    const entry = await writeDocument(draft('old', 'one', 0));
    await renameDocument('old', 'Week 3');
    await writeDocument({ ...entry, json: 'two' });
    expect((await listDocuments())[0]).toMatchObject({ id: 'old', name: 'Week 3', revision: 2 });
  });
});

describe('a student’s file', () => {
  const ANA = { name: 'Ana', 'answer:1': 'new', 'answer:2': 'two' };
  const records = () => Object.values(useStudents.getState().all);
  beforeEach(() => useStudents.setState({ current: 'ana', all: { ana: ANA } }));

  test('adds to the same student’s work where nothing differs', async () => {
    await openProgress({ name: ' ana', 'answer:2': 'two', 'answer:3': 'three' }, 'a.json');
    expect(records()).toEqual([{ ...ANA, 'answer:3': 'three' }]);
  });

  test('stands beside that work where an answer differs, however often it is opened', async () => {
    const older = { name: 'Ana', 'answer:1': 'old' };
    for (const _ of [1, 2]) await openProgress(older, 'a.json');
    expect(records()).toEqual([ANA, { ...older, file: 'a.json' }]);
    expect(useProgress.getState()['answer:1']).toBe('old');
  });

  test.each([{ name: 'Bo', 'answer:3': 'b' }, { 'answer:3': 'b' }])(
    'of someone else gets none of its answers (%j)',
    async (other) => {
      await openProgress(other, 'b.json');
      expect([useProgress.getState(), useStudents.getState().all.ana]).toEqual([other, ANA]);
    },
  );

  test('with no name is not mixed with other work that has none', async () => {
    useStudents.setState({ current: 'first', all: { first: { 'answer:1': 'a' } } });
    await openProgress({ 'answer:2': 'b' }, 'b.json');
    expect(records()).toEqual([{ 'answer:1': 'a' }, { 'answer:2': 'b', file: 'b.json' }]);
  });
});
