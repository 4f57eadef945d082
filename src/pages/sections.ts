/** The entries of the page bar. Each opens its first page, and has the others as tabs below it. */
export const SECTIONS = [
  { title: 'Networks', pages: ['networks', 'compiler'] },
  { title: 'Instructions', pages: ['stepper'] },
  { title: 'Packing', pages: ['formats', 'lanes', 'packing'] },
  { title: 'Circuits', pages: ['operators'] },
  { title: 'Learn', pages: ['lessons', 'exercises', 'write', 'slides', 'manual', 'glossary'] },
  { title: 'Papers', pages: ['papers', 'media', 'vectoriser'] },
];

export const sectionOf = (page: string) => SECTIONS.find(({ pages }) => pages.includes(page));
