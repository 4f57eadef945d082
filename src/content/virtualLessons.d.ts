/** The build reads the files in `lessons`: see `scripts/lessons.js`. */
declare module 'virtual:lessons' {
  const lessons: import('../engine/lessons/types.ts').ListedLesson[];
  export default lessons;
}
