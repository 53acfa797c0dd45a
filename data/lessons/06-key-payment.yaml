title: Key and balance a payment
app: CAPS
user: WORKER1
task: Key this invoice as a new payment on CBPD, and balance it with Shift+F1, so that it waits for approval.
document: |
  INVOICE  Finkle Foster Home, provider 1054, for client 1266
  PFRS1, December 1 to 31, 2025, at 18.12 a day: 561.72
checks:
  - { says: There is one balanced payment of 561.72., table: caps_payment, where: { capsId: 1266, status: U }, has: { provider: 1054, total: '561.72' } }
  - { says: Its line is for all of December., table: caps_line, where: { paymentId: 3226 }, has: { service: PFRS1, beginDate: 12/01/2025, endDate: 12/31/2025, owed: '561.72' } }
changes: [PAYMENT 3226]
hints:
  - A new line needs A in its SEL field. Days and rate are worked out for you.
  - If your keyboard has no Shift+F1, type PF13 in PATH.
solution:
  - { say: CBPD NEW in PATH gives an empty payment., path: CBPD NEW }
  - say: Key provider, client, and a line with A, its service and dates. Enter.
    type: { provider: 1054, capsId: 1266, sel: A, service: PFRS1, beginDate: 12/01/2025, endDate: 12/31/2025 }
  - { say: Key the invoice's amount in TOTAL and press Shift+F1., type: { total: '561.72' }, key: PF13 }
