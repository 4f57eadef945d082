export { searchEntries } from '../../present/search/entries.ts';
