path: AR00121
title: RECEIVABLE RECORD (2)
about: The codes, the interest rate and the salary offset of one bill.
picture: |2
   DEBTOR NUMBER ## ################ ##       BILL NUMBER ##########              | dept debtorId system billNo

   RRR CODE #           RA TYPE ##                  GARNISH EST AMT ############# | rrr raType garnishEstimate
   RRR MOD ##           CLAIMS IND #                GARNISH PP AMT  ############# | rrrMod claimsInd garnishAmount
   ARB PROC #           REC/CLAIMS DATE ########    YYPP TO GARNISH #####         | arbProc recordedOn garnishPeriod
   PAYMENT REF ######################                                             | paymentRef

   BILL AGING DT ########     INTEREST RT ######        LWOP EFF DATE ########    | billedOn rate leaveFrom
   PAST DUE COUNT ##          DO CODE ####              CUSTOMER ALC ########     | demandCount doCode customerAlc

   GOV #       MOP #       SF1080 #     INT #      PEN #      ARB #               | government method sf1080 chargeInterest chargePenalty arb
   ADMN #      MINC #      W2 #         BILL #     EST #      FFIS #              | chargeAdmin minc w2 continuity estimate ffis

   BILL FREQUENCY #           LWOP-ACT-DUTY #           OVERRIDE IND #            | frequency activeDuty override
   RECVBL SRC IND #           SYS-ACRONYM ####          HARDSHIP IND #            | source origin hardship
   PAYROLL REASON #           ONLINE-BATCH #                    PROCESSED ########| payrollReason automated hardshipOn
   GAR MAJ/MIN #              INVOLUN-PROC #                    REVIEWED  ########| size involuntary hardshipReviewedOn

   CLEAR, EXIT INQUIRY           PF1 MENU SCREEN           PF7 FIRST PAGE
fields:
  billNo: { key: true, carry: true }
  garnishEstimate: { type: money, format: '.00' }
  garnishAmount: { type: money, format: '.00' }
  recordedOn: { type: date, format: MM DD YY }
  billedOn: { type: date, format: MM DD YY }
  leaveFrom: { type: date, format: MM DD YY }
  hardshipOn: { type: date, format: MM DD YY }
  hardshipReviewedOn: { type: date, format: MM DD YY }
  demandCount: { type: count }
  claimsInd: { table: yes-no, help: Whether the debt has become a claim. }
  government: { table: yes-no, label: GOV, help: Whether the debtor is the federal government. }
  method: { table: collection-type, label: MOP, help: How payment is expected. }
  minc: { table: yes-no, help: Always N. }
  w2: { table: yes-no, help: Always N. }
  estimate: { table: yes-no, label: EST, help: Always N. }
  continuity: { table: continuity, label: BILL, help: How many bills are mailed. }
  source: { table: receivable-source, label: RECVBL SRC IND, help: What stored the receivable. }
  origin: { table: origin, label: SYS-ACRONYM, help: The system in which it was set up. }
  payrollReason: { table: payroll-reason, help: Blank for a debt that did not come from pay. }
  automated: { table: yes-no, label: ONLINE-BATCH, help: Whether it came by an automated interface. }
  size: { table: garnishment-size, label: GAR MAJ/MIN, help: A major debt is over 15% of one period's disposable pay. }
keys:
  PF7: { open: AR00120, help: The first page. }
