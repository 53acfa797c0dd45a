path: ABOF
title: SALARY OFFSET
menu: See what to offset from pay
frame: entry
roles: [NFC]
about: |
  What a pay run is offered for one employee and pay period. It changes nothing; key what was deducted on ABCL as type 5.
  All debts together take at most 15% of disposable pay, unless the debtor has consented to more.
picture: |2
   SSN ___________  PAY PERIOD ____  DISPOSABLE PAY __________                    | tin period disposablePay
   15% OF IT #############    TOTAL TO OFFSET #############                       | ceiling total

   BILL NO    KIND       BALANCE     TO OFFSET  BASIS
   ########## #### ############# #############  ################################  | billNo kind balance amount basis x13
fields:
  tin: { type: taxId, key: true, carry: true, label: SSN, help: The employee. }
  period: { type: digits, key: true, label: PAY PERIOD, help: As YYPP. Blank means this one. }
  disposablePay: { type: money, key: true, help: Blank takes the estimate on ABDR. }
  ceiling: { type: money }
  total: { type: money }
keys:
  PF9: { open: AR00155, legend: PF9 EMPLOY INDEBT, help: This employee's bills in ABCOINQ. }
