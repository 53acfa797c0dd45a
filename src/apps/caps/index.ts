/** What other applications may use of CAPS. */
export { formatDcn, isAdministrative, type Service } from './codes.js';
export { cancelLine, returnOffset, setMailed } from './operations/disbursement.js';
export { type Settlement, settle } from './operations/maintenance.js';
export {
  clientName,
  requireClient,
  requireProvider,
  saveClient,
  saveProvider,
} from './operations/parties.js';
export { payeeChanged } from './operations/payee.js';
export { bulkParties, PROVIDERS_A_BLOCK } from './practice/bulk.js';
export * as practiceClerk from './practice/clerk.js';
export type { Charge } from './rules/maintenance.js';
export { debtsOf } from './sql/funding.js';
export {
  type Board,
  boardOf,
  hasKeyedBoardSpan,
  type IncomeCharge,
  incomeCharges,
  pendingPayments,
} from './sql/maintenance.js';
export { findProvider } from './sql/parties.js';
export {
  clients,
  type Facility,
  lines as paymentLines,
  paymentRecord,
  type Provider,
  providerRecord,
  type Span,
} from './tables.js';
