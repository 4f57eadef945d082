/** The build computes this: see `scripts/openingView.js`. */
declare module 'virtual:opening-view' {
  const outcome:
    | import('../engine/errors.ts').Outcome<import('../present/networks/types.ts').NetworkView>
    | undefined;
  export default outcome;
}
