/** For `init --scale`: each invented employee has a released T&A for the period that has just ended. */
import { inventedSsn } from '../../../core/invented.js';
import { type Bulk, onPracticeDay } from '../../../host/index.js';
import { releaseTime } from '../operations/time.js';
import { keyUsualTime } from './fill.js';

export const bulk: Bulk = {
  key(records, numbers) {
    const db = onPracticeDay(records, '2026-01-14', 'PAYROLL1');
    for (const number of numbers)
      releaseTime(db, keyUsualTime(db, inventedSsn(number), '2025-12-28'));
  },
  copies: { payroll_time: { employeeId: { rowsOf: 'employee' } } },
};
