title: Approve and release an SF52
app: FPPS
user: SPO2
task: José Fenwick's award waits for your approval. Approve it on LGAP and release it on RLUP. Leave the other request alone.
checks:
  - { says: The award is released., table: fpps_request, where: { id: 260000005 }, has: { status: R, award: '400.00' } }
changes: [SF52 260000005, EMPLOYEE 10]
solution:
  - { say: LGAP lists what waits for your approval., path: LGAP }
  - { say: S signs it and runs the edits., on: { requestNo: 260000005 }, type: { sel: S } }
  - { say: It is now on RLUP., path: RLUP }
  - { say: U releases it and prints the SF50., on: { requestNo: 260000005 }, type: { sel: U } }
