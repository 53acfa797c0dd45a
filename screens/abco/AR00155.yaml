path: AR00155
title: EMPLOYEE INDEBTEDNESS
frame: paged
about: Every bill under one SSN, by bill number.
picture: |2
   SOCIAL SECURITY NUMBER ___________                                             | tin

     DEBTOR NUMBER     DEBTOR NAME                  BILL NO   BATCH RECVBL-BALANCE
   ------------------------------------------------------------------------------
   _ ################# ############################ ########## ###### ############| sel debtorNo debtorName billNo batchNo balance x12
   ------------------------------------------------------------------------------
   CLEAR, EXIT INQUIRY    PF1 MENU SCREEN    PF7 BACKWARD    PF8 FORWARD    ENTER
   TAB OVER AND PLACE AN "S" BY A RECORD AND PRESS ENTER
fields:
  tin: { type: taxId, key: true, carry: true, label: SOCIAL SECURITY NUMBER, help: 'Nine digits, with or without dashes.' }
  balance: { type: money, format: '.00' }
select:
  S: { open: AR00120, help: Show the receivable. }
keys:
  PF7: { action: previous, help: The page before. }
  PF8: { action: next, help: The next page. }
