/** In a text setting: the default of the unit or topic that reads it. Links hold this word. */
export const USE_DEFAULT = 'usual';
