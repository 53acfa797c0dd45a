/** What an application may use of the host. */
export { raiseAlert } from './alerts.js';
export type * from './application.js';
export { BLOCK, type Bulk } from './bulk.js';
export { checkBySql } from './checks.js';
export { decodeCodePage, textOfFile } from './exchange/code-pages.js';
export type * from './exchange/kind.js';
export { laidOver, outcomeOf } from './exchange/loading.js';
export { type CsvCell, csvOf, csvTable, writeOutFile } from './exchange/out-files.js';
export { runJobInPlace } from './jobs/runner.js';
export { menuLines } from './menus.js';
export { onPracticeDay } from './practice-day.js';
export type * from './program.js';
export type { Value, Values } from './screens/definition.js';
export {
  type Column,
  printOnce,
  type Report,
  type ReportName,
  startRegister,
  startReport,
  tableRow,
  tableHeading,
} from './spool.js';
export { requireUser, rolesOf, userRecord } from './users/accounts.js';
export { holdsAny, type Operator } from './users/operator.js';
