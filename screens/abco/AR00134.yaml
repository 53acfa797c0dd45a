path: AR00134
title: BILL RECORD
about: >
  One month of a bill, counted from its bill date. BILLED AMOUNT is what was owed at that month's
  end. Months in which nothing happened are left out.
picture: |2
   DEBTOR NO ## ################ ##           BILL NUMBER ##########              | dept debtorId system billNo

   BILL DATE ########                         BILLING ALC ########                | billDate billingAlc

   PRIOR BALANCE.. #############      AMT DR ADJ PRINCIPAL #############          | priorBalance debitPrincipal
   COLLECTED AMT.. #############      AMT DR ADJ NOT PRIN. #############          | collected debitOther
   AMT CREDIT ADJ. #############      CURRENT CHARGES..... #############          | credited currentCharges
   AMT PAST DUE... #############      BILLED AMOUNT....... #############          | pastDue billed

   DATE GRACE PERIOD BEGAN ########                                               | graceOn
   GRACE PERIOD COUNT ###                                                         | graceCount



            CLEAR EXIT INQUIRY            PF3 COLLECTION RECORD
            PF1 MENU SCREEN               PF4 ADJUSTMENT RECORD
            PF9 RECEIVABLE                PF7 PRIOR BILL RECORD
                                          PF8 NEXT BILL RECORD
fields:
  billNo: { key: true, carry: true }
  month: { type: count, unseen: true }
  priorBalance: { type: money }
  debitPrincipal: { type: money }
  debitOther: { type: money }
  credited: { type: money }
  currentCharges: { type: money }
  pastDue: { type: money }
  graceOn: { type: date, format: MM DD YY }
  graceCount: { table: grace, label: GRACE PERIOD COUNT, help: A debt gets one grace period. }
keys:
  PF3: { action: collection, help: This month's first collection or else the bill's nearest. }
  PF4: { action: adjustment, help: This month's first adjustment or else the bill's nearest. }
  PF7: { action: prior, help: The month before. }
  PF8: { action: later, help: The next month. }
  PF9: { open: AR00120, help: The receivable record. }
