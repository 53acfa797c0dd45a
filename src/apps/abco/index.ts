/** What a pay run needs of ABCO. */
export { offsetsFor } from './operations/offsets.js';
export * from './operations/payroll.js';
