title: Split a payment between two funds
app: CAPS
user: ELIG1
task: The child of payment 3206 has been found eligible. Fund its line with 400.00 of Title IV-E (IVE), and leave the rest on the general fund.
checks:
  - { says: IVE pays 400.00., table: caps_funding, where: { paymentId: 3206, source: IVE }, has: { amount: '400.00' } }
  - { says: GFO pays the other 266.50., table: caps_funding, where: { paymentId: 3206, source: GFO }, has: { amount: '266.50' } }
changes: [PAYMENT 3206]
hints:
  - The sources must add up to the line, 666.50, before Shift+F1 saves them.
solution:
  - { say: PAFD 3206 shows the funding of the payment's first line., path: PAFD 3206 }
  - say: M lowers GFO to 266.50; A on the next row adds IVE 400.00. Enter.
    type: { sel: M, amount: '266.50', 'sel[1]': A, 'source[1]': IVE, 'amount[1]': '400.00' }
  - { say: The funding equals the line. Shift+F1 saves it., key: PF13 }
