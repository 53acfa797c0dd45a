path: AR00191
title: DESCRIPTION TEXT
about: What the bill is for, as printed on its notice.
picture: |2
   DEBTOR NUMBER ## ################ ##       BILL NUMBER ##########              | dept debtorId system billNo

          ######################################################################  | text x12



        CLEAR, EXIT INQUIRY        PF1 MENU SCREEN        PF9 RECEIVABLE
fields:
  billNo: { key: true, carry: true }
keys:
  PF9: { open: AR00120, help: The receivable record. }
