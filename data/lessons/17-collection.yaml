title: Post a collection
app: ABCO
user: NFC1
task: Post this check to its bill on ABCL. Enter shows how it would be applied, and F4 posts it.
document: |
  Personal check 4471 for 250.00, received 01/15/2026, for bill 523206608
  Collection type 1, collected by NFC
checks:
  - { says: 250.00 is collected once on the bill., table: abco_entry, where: { collNo: 4471 }, has: { cash: '250.00', collType: 1 } }
  - { says: 950.00 of principal is left., table: abco_bill, where: { billNo: 523206608 }, has: { principal: '950.00' } }
changes: [BILL 523206608]
solution:
  - { say: ABCL and the bill number open a collection., path: ABCL 523206608 }
  - { say: Key the check. Enter shows how it would be applied., type: { amount: '250.00', collType: 1, collNo: 4471 } }
  - { say: F4 posts it., key: PF4 }
