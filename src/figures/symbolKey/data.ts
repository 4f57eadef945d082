/** What a paper's symbols mean, a line each. */
export interface SymbolKeyPanel {
  kind: 'symbolKey';
  title: string;
  entries: [symbol: string, meaning: string][];
}
