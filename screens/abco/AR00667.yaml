title: ABCO CLAIMS INFORMATION
frame: claims
roles: [CLAIMS]
about: The second page of a claim.
picture: |2
   CLAIM NO: ######  DEBTOR: ############################  BILL NO: ##########    | claimNo debtorName billNo
                         NO: ## ################ ##                               | dept debtorId system

   NOTIFY CREDIT RPT. #                 CLAIM STATUS ########                     | creditReport claimStatus

   FED.REC.CENTER NO. ##########        BOX: ####     YEAR. ####                  | recordCenter recordBox recordYear

   OFFSET TYPE #      COLLECT INFO. ######      TOP DESC: ###                     | offsetType topCycle topDescription










   CLEAR EXIT                 PF1 MAIN MENU                 PF10 FIRST PAGE
fields:
  claimNo: { key: true }
  creditReport: { table: credit-report, label: NOTIFY CREDIT RPT, help: Blank if the debt is not to be reported. }
  offsetType: { table: offset-type, help: Blank for a debtor who is not a person. }
keys:
  PF10: { open: AR00665, help: The first page. }
