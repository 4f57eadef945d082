import { expect, test } from 'vitest';
import { licenceNotices } from '../../scripts/licences.js';

test('the notices cover the page, the worker, the service worker, the fonts and what they depend on', () => {
  const notices = licenceNotices();
  const names = [
    'react-dom',
    'scheduler',
    'pure-rand',
    'd3-zoom',
    'image-dimensions',
    '@codemirror/view',
    'workbox-precaching',
    '@fontsource-variable/inter',
    '@fontsource-variable/jetbrains-mono',
  ];
  expect(names.filter((name) => !new RegExp(`(^|, )${name} \\d`, 'm').test(notices))).toEqual([]);
  expect(notices).toContain('SIL Open Font License');
  expect(notices).not.toMatch(/undefined|\[object/);
});
