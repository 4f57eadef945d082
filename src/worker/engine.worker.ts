import { expose } from 'comlink';
import { workerApi } from './subjects.ts';

expose(workerApi);
