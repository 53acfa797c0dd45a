/** What other applications may use of KIDS. */
export { incomeAvailable, noteCustody } from './operations/accounts.js';
export { deposit } from './operations/deposits.js';
export { approveWithdrawal, keyWithdrawal } from './operations/withdrawals.js';
