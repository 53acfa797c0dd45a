path: AR00181
title: RECEIVABLE DETAILS
frame: paged
about: The pay periods of a health premium bill, newest first.
picture: |2
   DEBTOR NUMBER ## ################ ##       BILL NUMBER ##########              | dept debtorId system billNo

   OBJ CLS  EMP/EXT AMT  SRC PROCESSED  CHG REF  CONT/ORG AMT   REG NO   HB/JV
    ####    ###########     ######       ####    ############   ######   ####     | objectClass premium sourceOn period agencyShare registerNo voucherCode x13

   CLEAR EXIT INQUIRY   PF1 MENU SCREEN   PF7 BACK   PF8 FORWARD   PF9 RECEIVABLE
fields:
  billNo: { key: true, carry: true }
  sourceOn: { type: date, format: MMDDYY }
  premium: { type: money }
  agencyShare: { type: money }
keys:
  PF7: { action: previous, help: The page before. }
  PF8: { action: next, help: The next page. }
  PF9: { open: AR00120, help: The receivable record. }
