/** The build makes this from the installed packages: see `scripts/licences.js`. */
declare module 'virtual:licences' {
  const notices: string;
  export default notices;
}
