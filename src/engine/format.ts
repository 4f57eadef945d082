/** The version of links, drafts and saved files. A change to a default, or to how a field is read, needs a new one. */
export const FORMAT_VERSION = 2;
