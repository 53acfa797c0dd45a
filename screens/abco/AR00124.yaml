path: AR00124
title: ACCOUNTING WITH COLLECTION
frame: paged
about: Each accounting line of one bill, and the part of each collection that went to it.
picture: |2
   BILL NUMBER ##########                                                         | billNo
             ACCT               OBJ         BILLED  CONTROL        COLLECTED
   TYPE AGY  STAT ACCTNG CLASS  CLAS        AMOUNT  NUMBER            AMOUNT
   ------------------------------------------------------------------------------
    #   ##   #### ############  #### #############  ########## #############      | acctType agency station accountClass objectClass billed controlNo collected x12
   ------------------------------------------------------------------------------
       CLEAR, EXIT INQUIRY      PF7 BACK SCROLL         PF9 RECEIVABLE
       PF1 MENU SCREEN          PF8 FORWARD SCROLL
fields:
  billNo: { key: true, carry: true }
keys:
  PF7: { action: previous, help: The page before. }
  PF8: { action: next, help: The next page. }
  PF9: { open: AR00120, help: The receivable record. }
