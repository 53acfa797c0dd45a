path: AR00665
title: ABCO CLAIMS INFORMATION
frame: claims
roles: [CLAIMS]
about: >
  A delinquent debt as it stood when it became a claim, and its referral to Treasury. Only the finance
  center finds a claim by its number or goes on to other debtors' claims.
picture: |2
   CLAIM NO: ______  DEBTOR: ############################  BILL NO: ##########    | claimNo debtorName billNo
                         NO: ## ################ ##                               | dept debtorId system

   O> PRINCIPAL.. #############    TOP ACTION.. ######## PAY PLAN AMT. ########## | principal topActionOn planAmount
   R> INTEREST... #############    INIT ACTION. ########      DATE.... ########   | interest firstActionOn agreedOn
   I> PENALTY.... #############    FOLLOW UP... ######## TOP STATUS... #          | penalty followUpOn topStatus
   G> ADMIN COST. #############    ACTION DUE.. ########      DATE.... ########   | admin actionDueOn topOn
   CLAIM STATUS. ########                                                         | claimStatus

                    REFERRED                COLLECTED               RESOLVED
   CLAIMS...          0.00 00 00 00          0.00 00 00 00          0.00 00 00 00
   COLL AG..          0.00 00 00 00          0.00 00 00 00          0.00 00 00 00
   SAL OFF..          0.00 00 00 00          0.00 00 00 00
   TOP OFF.. ############# ######## ############# ########                        | referred referredOn collected collectedOn
   ADM OFF..          0.00 00 00 00          0.00 00 00 00



   CLEAR EXIT   PF1 MENU                          PF7 PREV CLAIM   PF9 RECVBL INFO
   ENTER INQ    PF2 NEXT PG    PF6 DEBTOR INFO    PF8 NEXT CLAIM   PF10 TOP INFO
fields:
  claimNo: { key: true, roles: [NFC] }
  planAmount: { type: money }
  referred: { type: money }
  topActionOn: { type: date, format: MM DD YY }
  firstActionOn: { type: date, format: MM DD YY }
  agreedOn: { type: date, format: MM DD YY }
  followUpOn: { type: date, format: MM DD YY }
  actionDueOn: { type: date, format: MM DD YY }
  topOn: { type: date, format: MM DD YY }
  referredOn: { type: date, format: MM DD YY }
  collectedOn: { type: date, format: MM DD YY }
  topStatus: { table: top-status, help: Where the debt stands with Treasury. }
keys:
  PF2: { open: AR00667, help: The second page. }
  PF6: { open: AR00110, help: The debtor. }
  PF7: { action: prior, help: The claim before. }
  PF8: { action: later, help: The next claim. }
  PF9: { open: AR00120, help: The receivable record. }
  PF10: { open: AR00645, help: The Treasury offset case. }
