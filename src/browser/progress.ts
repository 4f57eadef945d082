import { create } from 'zustand';
import { during } from './activity.ts';
import { download, fileNameFrom } from './download.ts';
import { dismissNotice, offer } from './notices.ts';
import { askToPersist, database, newId } from './storage/database.ts';
import { reportSaved, reportUnsaved } from './storage/failures.ts';
import { notifyTabs, onTabMessage } from './storage/tabs.ts';

/** What each student at this browser has done: answers, hints and places in lessons. */

export const PROGRESS_FORMAT = 'bitloom-progress';
export const PROGRESS_VERSION = 1;
const FIRST_STUDENT = 'first';

/** Besides those, `name` is the student's, and `file` names the file that the record was opened from. */
export type Progress = Record<string, string | undefined>;

interface Students {
  current: string;
  /** By id. A student who has done nothing yet is not here. */
  all: Record<string, Progress | undefined>;
}

export const useStudents = create<Students>(() => ({ current: FIRST_STUDENT, all: {} }));

/** The current student's. */
export const useProgress = create<Progress>(() => ({}));
useStudents.subscribe(({ current, all }) => useProgress.setState(all[current] ?? {}, true));

/** Entries that are not yet in the database, by student. */
const unsaved = new Map<string, Progress>();

function remember(student: string, entries: Progress): void {
  useStudents.setState(({ all }) => ({ all: { ...all, [student]: { ...all[student], ...entries } } }));
}

/** Each entry is stored alone, so two tabs never overwrite each other's. False if storage is full or blocked. */
async function store(): Promise<boolean> {
  const batches = [...unsaved];
  try {
    const writing = (await database()).transaction('progress', 'readwrite');
    writing.done.catch(() => undefined);
    const puts = batches.flatMap(([student, entries]) =>
      Object.entries(entries).map(([key, value = '']) => writing.store.put({ student, key, value })),
    );
    // With this, the write ends even if the tab is closed meanwhile.
    writing.commit();
    await Promise.all([...puts, writing.done]);
  } catch {
    return false;
  }
  for (const [student, entries] of batches) {
    if (unsaved.get(student) === entries) unsaved.delete(student);
    notifyTabs({ kind: 'progress', student, entries });
  }
  reportSaved('progress');
  return true;
}

function add(student: string, entries: Progress): Promise<boolean> {
  unsaved.set(student, { ...unsaved.get(student), ...entries });
  remember(student, entries);
  return during('working', store());
}

export async function recordFor(student: string, entries: Progress): Promise<boolean> {
  const isStored = await add(student, entries);
  if (isStored) askToPersist().catch(() => undefined);
  else reportUnsaved('progress', 'your progress', { label: 'Download my progress', run: downloadProgress });
  return isStored;
}

export function record(key: string, value: string): void {
  if (useProgress.getState()[key] !== value) void recordFor(useStudents.getState().current, { [key]: value });
}

/** For what is not worth a warning if it cannot be stored. */
export function recordQuietly(key: string, value: string): void {
  void add(useStudents.getState().current, { [key]: value });
}

export function downloadProgress(): void {
  const { file: _, ...entries } = useProgress.getState();
  const saved = { format: PROGRESS_FORMAT, version: PROGRESS_VERSION, entries };
  download(
    `${fileNameFrom(entries.name ?? '', 'bitloom progress')}.json`,
    `${JSON.stringify(saved, undefined, 2)}\n`,
    'application/json',
  );
}

/** Every tab follows, so that the next student at this computer never writes in the last one's record. */
export async function switchStudent(student = newId()): Promise<void> {
  useStudents.setState({ current: student });
  const stored = await database().catch(() => undefined);
  await stored?.put('settings', student, 'student').catch(() => undefined);
  notifyTabs({ kind: 'students' });
}

/** A new student, with nothing done, takes their place. */
export async function deleteStudents(students: string[]): Promise<void> {
  const stored = await database().catch(() => undefined);
  for (const student of students) {
    unsaved.delete(student);
    // An array sorts after every string, so this range has all of the student's keys.
    await stored?.delete('progress', IDBKeyRange.bound([student], [student, []]));
    useStudents.setState(({ all: { [student]: _, ...all } }) => ({ all }));
  }
  await switchStudent();
}

async function load(): Promise<void> {
  const stored = await database();
  const [current = FIRST_STUDENT, rows] = await Promise.all([
    stored.get('settings', 'student'),
    stored.getAll('progress'),
  ]);
  const all: Record<string, Progress> = {};
  for (const { student, key, value } of rows) {
    all[student] ??= {};
    all[student][key] = value;
  }
  for (const [student, entries] of unsaved) all[student] = { ...all[student], ...entries };
  useStudents.setState({ current, all });
}

async function followOtherTab(): Promise<void> {
  const before = useStudents.getState().current;
  await load();
  const { current, all } = useStudents.getState();
  if (current === before || !all[before]) return;
  offerStudent('Another tab changed the student, so this is now someone else’s work.', before);
}

/** Says why the student has changed, and offers the way back. */
export function offerStudent(text: string, earlier: string): void {
  function goBack(): void {
    dismissNotice();
    void switchStudent(earlier);
  }
  offer(text, { label: 'Go back to the earlier work', run: goBack });
}

export async function startProgress(): Promise<void> {
  onTabMessage((message) => {
    if (message.kind === 'progress') remember(message.student, message.entries);
    if (message.kind === 'students') followOtherTab().catch(() => undefined);
  });
  await load().catch(() => undefined);
}
