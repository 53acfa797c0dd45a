/** What other applications may use of FPPS. */
export { recordRule } from './codes.js';
export { deskOf, requireNotOwn } from './operations/desk.js';
export { notePaid } from './operations/history.js';
export { findEmployee, type Found, namedEmployee, requireEmployee } from './operations/lookup.js';
export { saveRecord } from './operations/records.js';
export * as practicePersonnel from './practice/clerk.js';
export { employeeView } from './programs/employee-view.js';
export type { Desk, Employee, History, PayRecord, Standing } from './rows.js';
export { mayAccess } from './rules/access.js';
export { allEmployees, historyOf, standingNow } from './sql/employees.js';
export { recordsOf } from './sql/records.js';
export { employeeRecord, employees } from './tables.js';
