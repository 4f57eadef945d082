import { compilingC } from './compile.ts';

export const C = { id: 'c', name: 'C', compiling: compilingC };
