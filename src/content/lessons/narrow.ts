import type { Lesson } from '../lesson.ts';
export const NARROW: Lesson = { id: 'narrow', title: 'x', summary: 'x', parts: [], exercises: [] };
