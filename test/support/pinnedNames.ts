import firstNames from '../fixtures/format-1/names.json';
import laterNames from '../fixtures/format-2/names.json';

export const sorted = (lists) =>
  Object.fromEntries(Object.entries(lists).map(([kind, list]) => [kind, list.toSorted()]));

const isOfCommand = ([kind]) => kind === 'commands' || kind.startsWith('flags of ');
const kinds = Object.keys({ ...firstNames, ...laterNames });
const names = Object.fromEntries(
  kinds.map((kind) => [kind, [...(firstNames[kind] ?? []), ...(laterNames[kind] ?? [])]]),
);
const lists = Object.entries(sorted(names));

/** The pinned names in two parts, because the command's can be read only from the built command. */
export const COMMAND_NAMES = Object.fromEntries(lists.filter(isOfCommand));
export const OTHER_NAMES = Object.fromEntries(lists.filter((list) => !isOfCommand(list)));
