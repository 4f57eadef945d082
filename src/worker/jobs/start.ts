export { destinationsOf } from '../../present/start/destinations.ts';
