title: Deposit a child's income
app: KIDS
user: CENTRAL1
task: Deposit this benefit in the child's trust account, on KDEP.
document: |
  BENEFIT ADVICE  DCN 10000001, Social Security (RSDI), 412.35
  Reference: JAN 2026
checks:
  - { says: 412.35 of RSDI is deposited once., table: kids_entry, where: { capsId: 10000001 }, has: { kind: RSDI, amount: '412.35' } }
changes: [TRUST 10000001]
solution:
  - { say: KDEP 10000001 opens a deposit for the child., path: KDEP 10000001 }
  - { say: 'Key kind, amount and reference. Enter shows what would happen.', type: { kind: RSDI, amount: '412.35', voucher: JAN 2026 } }
  - { say: Shift+F1 records it., key: PF13 }
