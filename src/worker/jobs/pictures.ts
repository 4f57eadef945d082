export { problemInState } from '../../present/pictureProblem.ts';
