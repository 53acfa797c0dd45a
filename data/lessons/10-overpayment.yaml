title: Record an overpayment
app: CAPS
user: CENTRAL1
task: Payment 2803 has been mailed, but the child was in hospital on December 19 and 20, 2025. Posted money is never edited, so record those days as an overpayment on PFAD.
checks:
  - { says: One overpayment takes back those two days., table: caps_overpayment, where: { paymentId: 2803 }, has: { firstDay: 12/19/2025, lastDay: 12/20/2025, amount: '40.00' } }
changes: [PAYMENT 2803]
solution:
  - { say: PFAD 2803 adjusts the payment's first line., path: PFAD 2803 }
  - { say: 'Key OVP, the two days and a reason. Enter works out the amount.', type: { kind: OVP, firstDay: 12/19/2025, lastDay: 12/20/2025, reason: IN HOSPITAL } }
  - { say: Shift+F1 records it., key: PF13 }
