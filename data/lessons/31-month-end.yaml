title: 'Month end: from placement to check'
app: CHECKS
user: CENTRAL1
task: |
  Take January's maintenance for DCN 10000001 to its check.
  DATE in PATH moves your date on and runs the jobs that fall due; the maintenance run is on February 1. Have the new payment approved (ROLE SUPER1) and released (ROLE CENTRAL1) that day. Then go on to February 4, when Financial 2 sends the check.
checks:
  - { says: The payment of 577.00 is posted., table: caps_payment, where: { capsId: 10000001, date: 02/01/2026 }, has: { status: P, total: '577.00' } }
  - { says: The check to the child's home is In Process., table: checks_check, where: { provider: 2003, status: I }, has: { amount: '577.00' } }
changes: [PAYMENT 3226]
hints:
  - February 1 is 17 days on.
  - PAYA U 10000001 lists the child's unapproved payments.
solution:
  - { say: 'DATE 17 goes to February 1, when January''s payments are made.', path: DATE 17 }
  - { say: A supervisor approves. Type ROLE SUPER1., path: ROLE SUPER1 }
  - { say: PAYA U 10000001 lists the child's unapproved payments., path: PAYA U 10000001 }
  - { say: A approves it., type: { sel: A } }
  - { say: Central office releases. Type ROLE CENTRAL1., path: ROLE CENTRAL1 }
  - { say: PAYA A 10000001 lists the approved ones., path: PAYA A 10000001 }
  - { say: R releases it., type: { sel: R } }
  - { say: 'DATE 3 posts it, makes its check on the 2nd and sends it on the 4th.', path: DATE 3 }
