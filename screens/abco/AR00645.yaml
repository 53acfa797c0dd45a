path: AR00645
title: ABCO TOP/CS OFFSET INFO
frame: top
roles: [CLAIMS]
about: >
  One case with the Treasury Offset Program, and what has been sent to Treasury about it, newest
  first. Only the finance center finds a case by its tax number.
picture: |2
   TIN: ___________  CASE-NO: ##########   CASE TYPE: #          DEBT-CLOSED: #   | tin caseNo caseType closed
   NAME: ############################                                 DELETE: #   | debtorName deleted
   ALIAS: ##############################                       XSV INDICATOR: #   | alias crossServicing
   AMOUNTS> ORIG DEBT: #############   DATES> DELINQ: ##########      AGENCY: ##  | original delinquentOn agency
        TOP COLLECTED: #############     SEND LETTER: ##########                  | topCollected billedOn
        NFC COLLECTED: #############    PAYMENT TYPE: #                           | nfcCollected paymentType
        XSV COLLECTED: #############       JUDGEMENT: #                           | xsvCollected judgement
                                  TOP TRANSACTIONS
   TYPE  TRANS DATE  ACTION  REFERRED DATA
    #    ##########    #     #############################################        | transType sentOn action text x6

                     PF7 PREV TRANS REC        PF8 NEXT TRANS REC
   CLEAR EXIT        PF1 MENU            PF3 CLAIMS            PF10 PREV CASE REC
   ENTER INQUIRY     PF2 SHOW LETTER                           PF11 NEXT CASE REC
fields:
  tin: { type: taxId, key: true, roles: [NFC], help: The SSN or other tax number. }
  claimNo: { unseen: true }
  original: { type: money }
  topCollected: { type: money }
  nfcCollected: { type: money }
  xsvCollected: { type: money }
  delinquentOn: { type: date, format: MM DD YYYY }
  billedOn: { type: date, format: MM DD YYYY }
  sentOn: { type: date, format: MM DD YYYY }
  caseType: { table: case-type, help: What kind of debtor it is. }
  closed: { table: debt-closed, help: Blank while the case is active. }
  crossServicing: { table: cross-servicing, help: Blank until the debt is referred. }
  transType: { table: top-type, label: TYPE, help: What the transaction is about. }
  action: { table: top-action, help: What it did to the case. }
keys:
  PF2: { open: AR00647, help: The letters of this case. }
  PF3: { open: AR00665, help: The claim. }
  PF7: { action: previous, help: The page before. }
  PF8: { action: next, help: The next page. }
  PF10: { action: prior, help: This debtor's case before. }
  PF11: { action: later, help: This debtor's next case. }
