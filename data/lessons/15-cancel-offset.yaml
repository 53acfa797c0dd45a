title: Take an offset off a check
app: CHECKS
user: CENTRAL1
task: The pending check to Yarrow Foster Home (provider 1501) withholds 50.00 for an overpayment that is in dispute. Cancel that line alone, so that the check is for 344.00.
checks:
  - { says: 'The check is still pending, for 344.00.', table: checks_check, where: { id: 12 }, has: { status: P, amount: '344.00' } }
  - { says: 'The offset is cancelled, not rescheduled.', table: checks_line, where: { checkId: 12, kind: O }, has: { status: X } }
changes: [CHECK 12, PAYMENT 2802]
solution:
  - { say: CHKL 1501 lists the provider's checks., path: CHKL 1501 }
  - { say: X beside the pending one opens it for cancelling., on: { rowStatus: P }, type: { sel: X } }
  - { say: 'X beside the offset, of kind O, and a reason. Enter shows the result.', on: { kind: O }, type: { sel: X, reason: IN DISPUTE } }
  - { say: Shift+F1 goes ahead., key: PF13 }
