/** Within-grade notifications and probationary notices, from hand to hand. */
import { refuse } from '../../../core/refusal.js';
import { raiseAlert } from '../../../host/index.js';
import type { Records } from '../../../store/records.js';
import type { Desk, Notice, Tracked } from '../rows.js';
import { mayChangeData, signatureOf } from '../rules/access.js';
import { profilesOf } from '../sql/offices.js';
import { track } from '../sql/requests.js';
import { notices } from '../tables.js';
import { findDesk } from './desk.js';
import { findEmployee, type Found } from './lookup.js';

export function trackedNotice({ id }: Notice): Tracked {
  return { subject: 'N', number: id };
}

export function requireNotice(
  db: Records,
  desk: Desk,
  id: number,
): { notice: Notice; employee: Found } {
  const notice = db.find(notices, id);
  const employee = notice && findEmployee(db, desk, notice.employeeId);
  return notice && employee
    ? { notice, employee }
    : refuse('FP0301', `THERE IS NO NOTICE ${id} WITHIN YOUR DATA ACCESS`);
}

export function forwardNotice(db: Records, notice: Notice, to: string, what = 'FORWARDED'): void {
  if (notice.signedBy !== null || notice.doneOn !== null)
    refuse('FP0302', 'THAT NOTICE IS SIGNED OR COMPLETE');
  const receiver = findDesk(db, to);
  if (!receiver || !mayChangeData(receiver) || !findEmployee(db, receiver, notice.employeeId)) {
    refuse('FP0303', `${to} IS NO RO OR SPO USER WITH ACCESS TO THIS EMPLOYEE`, 'to');
  }
  db.update(notices, notice.id, { status: 'FWD', holder: to });
  track(db, trackedNotice(notice), what, to);
}

export function signNotice(db: Records, desk: Desk, id: number, status: 'APPR' | 'DISP'): void {
  const { notice, employee } = requireNotice(db, desk, id);
  if (!signatureOf(desk)) refuse('FP0304', 'YOUR USER TYPE HAS NO SIGNATURE AUTHORITY');
  if (employee.ssn === desk.ownSsn)
    refuse('FP0305', 'NOBODY SIGNS THEIR OWN NOTICE. SEND IT ON UNSIGNED');
  db.update(notices, id, { status, holder: null, signedBy: desk.id, signedOn: db.today });
  track(
    db,
    trackedNotice(notice),
    status === 'APPR' ? 'SIGNED TO APPROVE' : 'SIGNED TO DISAPPROVE',
    `*${notice.officeId}`,
  );
  if (status === 'APPR') return;
  const users = profilesOf(db, notice.officeId).map((each) => each.id);
  raiseAlert(
    db,
    { users },
    `NOTICE ${id} WAS DISAPPROVED BY ${desk.id}`,
    `SPPR ${notice.kind === 'W' ? 2 : 1}`,
  );
}

export function closeNotice(
  db: Records,
  notice: Notice,
  what: string,
  changes: Partial<Notice> = {},
): void {
  db.update(notices, notice.id, { ...changes, holder: null, doneOn: db.today });
  track(db, trackedNotice(notice), what, '');
}
