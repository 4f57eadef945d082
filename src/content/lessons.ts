import lessons from 'virtual:lessons';

/** Bitloom's own lessons, in teaching order. Each is a Markdown file in `lessons`, in the folder of its section. */
export const LESSONS = lessons;
