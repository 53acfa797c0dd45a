title: Correct a payment for a child who left
app: CAPS
user: WORKER1
task: Payment 3001 pays all of March 2009, but the child left on March 27. The day a child leaves is never paid. Correct the line and balance the payment.
checks:
  - { says: The line ends on 03/26/2009 and owes 471.12., table: caps_line, where: { paymentId: 3001 }, has: { beginDate: 03/01/2009, endDate: 03/26/2009, owed: '471.12' } }
  - { says: The payment is balanced at 471.12., table: caps_payment, where: { id: 3001 }, has: { total: '471.12', status: U } }
changes: [PAYMENT 3001]
hints:
  - The last day that is paid is the 26th, which makes 26 units.
  - TOTAL must equal AMT OWED before Shift+F1 accepts the payment.
solution:
  - { say: Show the payment with CBPD 3001., path: CBPD 3001 }
  - { say: 'Type M beside the line, END DATE 03/26/2009 and 26 units. Enter.', type: { sel: M, endDate: 03/26/2009, units: 26 } }
  - { say: Copy the new AMT OWED to TOTAL and press Shift+F1., type: { total: '471.12' }, key: PF13 }
