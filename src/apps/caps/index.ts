/** What other applications may use of CAPS. */
export { type Settlement, settle } from './operations/maintenance.js';
export { clientName, requireClient, saveClient } from './operations/parties.js';
export {
  addProvider as addPracticeProvider,
  postWaiting as postInPractice,
} from './practice/clerk.js';
export type { Charge } from './rules/maintenance.js';
export {
  hasKeyedBoardSpan,
  type IncomeCharge,
  incomeCharges,
  keyedBoardNights,
  maintenanceLines,
  pendingPayments,
} from './sql/maintenance.js';
export { findProvider } from './sql/parties.js';
export { clients } from './tables.js';
