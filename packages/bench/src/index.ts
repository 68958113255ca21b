export { createDatabase, startMariaDb, urlOf } from './rig/mariadb.ts';
export { print, Rig, until } from './rig/rig.ts';
