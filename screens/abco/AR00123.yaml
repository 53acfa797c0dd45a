path: AR00123
title: RECEIVABLE ACCOUNTING
frame: paged
about: The accounting lines of one bill, two to a page, with what each has been billed and paid.
picture: |2
   BILL NUMBER ##########                                                         | billNo

   TYPE #    FY ##    AGCY ##    ACCT STA ####    OBJ CLS ####    TREA CAT ##     | acctType fiscalYear agency station objectClass treasuryCategory x2
   ACCT CLS ############                                                          | accountClass x2
   TREA SYM ########    TAS #############    BETC ########                        | symbol tas betc x2
   BILL AMT #############    COLL AMT #############    ACCT DIST ######           | billed collected distribution x2
   ------------------------------------------------------------------------------ | x2




       CLEAR, EXIT INQUIRY      PF7 SCROLL BACK         PF9 RECEIVABLE
       PF1 MENU SCREEN          PF8 SCROLL FORWARD
fields:
  billNo: { key: true, carry: true }
  distribution: { type: money }
keys:
  PF7: { action: previous, help: The page before. }
  PF8: { action: next, help: The next page. }
  PF9: { open: AR00120, help: The receivable record. }
