title: Approve and release, in two roles
app: CAPS
user: SUPER1
task: Approve payment 3202 on PAYA. Then step into central office with ROLE CENTRAL1, and release it. Leave the other payments alone.
checks:
  - { says: Payment 3202 is approved and released., table: caps_payment, where: { id: 3202 }, has: { status: R, total: '666.50' } }
changes: [PAYMENT 3202]
solution:
  - { say: PAYA lists the payments that wait., path: PAYA }
  - { say: Type A beside 3202 and press Enter., on: { payNo: 3202 }, type: { sel: A } }
  - { say: Only central office releases. Type ROLE CENTRAL1 in PATH., path: ROLE CENTRAL1 }
  - { say: Go to PAYA again., path: PAYA }
  - { say: Type R beside 3202 and press Enter., on: { payNo: 3202 }, type: { sel: R } }
