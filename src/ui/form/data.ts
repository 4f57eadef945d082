/** Changes to a page's saved fields. */
export type Edit = Partial<Record<string, string | number>>;

/** An advanced one stays folded away until it is wanted. */
export type Field = { label: string; isAdvanced?: boolean } & (
  | {
      kind: 'choice';
      name: string;
      value: string | number;
      options: { value: string | number; label: string }[];
      resets?: Edit;
    }
  | {
      kind: 'text';
      name: string;
      defaultValue: string;
      limit: number;
      rows?: number;
      hint?: string;
      /** Code gets an editor, which grows to `rows` lines. */
      isCode?: boolean;
    }
  | {
      kind: 'slider';
      name: string;
      value: number;
      min: number;
      max: number;
      shown?: string;
      isShort?: boolean;
    }
);
