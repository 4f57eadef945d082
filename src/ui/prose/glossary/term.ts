export interface Term {
  term: string;
  definition: string;
  /** Its other names. A text that has any of them gets the definition, and the search takes them as the same. */
  forms?: string[];
  /** An address where it can be seen at work. */
  see?: string;
  /** Set for a word so common here that marking it in every sentence would only distract. */
  isEveryday?: boolean;
}
