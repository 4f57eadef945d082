/** A page of several topics lists its saved fields in tables. Its defaults, schema and controls all come from them. */

export interface FieldTables {
  /** The first of each is the default. */
  choices: Record<string, readonly string[]>;
  /** The default, the least and the most. */
  numbers: Record<string, readonly [number, number, number]>;
  texts: Record<string, string>;
}

export type SetupOf<Tables extends FieldTables, PanelId> = { panel: PanelId } & {
  [Name in keyof Tables['choices']]: Tables['choices'][Name][number];
} & Record<keyof Tables['numbers'], number> &
  Record<keyof Tables['texts'], string>;

/** Some panels under one heading. */
export interface Question {
  asks: string;
  panels: Record<string, string>;
}

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type PanelOf<Questions extends readonly Question[]> = KeysOf<Questions[number]['panels']>;

export function questionIn(questions: readonly Question[], panel: string): Question {
  return questions.find(({ panels }) => panel in panels) ?? questions[0];
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export function defaultsOf<Tables extends FieldTables, PanelId>(
  tables: Tables,
  panel: PanelId,
): SetupOf<Tables, PanelId> {
  const firsts = Object.entries({ ...tables.choices, ...tables.numbers }).map(([name, [first]]) => [
    name,
    first,
  ]);
  return { panel, ...Object.fromEntries(firsts), ...tables.texts };
}
