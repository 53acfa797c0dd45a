title: ABCO TOP LETTERS
frame: claims
roles: [CLAIMS]
about: What Treasury was told of the debtor and the debt. A new letter follows a change of name or address.
picture: |2
   TIN: #########          CASE NO: ##########                                    | tin caseNo

   NAME: ############################                                             | debtorName
         ###################################                                      | address1
         ###################################       DEBT AMOUNT: #############     | address2 amount
         ###################################    ADDRESS SOURCE: #                 | cityLine addressSource

   REASON FOR THE BILL:
         ######################################################################   | reason1
         ######################################################################   | reason2
         ######################################################################   | reason3

   DATE CREATED: ##########     SEND LETTER: #     DATE TO SEND: ##########       | createdOn sent sendOn



   CLEAR EXIT        PF1 MENU                             PF7 PREV LETTER
                     PF2 RETURN TO TOP                    PF8 NEXT LETTER
fields:
  claimNo: { unseen: true }
  letterNo: { type: count, unseen: true }
  createdOn: { type: date, format: MM DD YYYY }
  sendOn: { type: date, format: MM DD YYYY }
  sent: { table: send-letter, help: Whether Treasury has it. }
keys:
  PF2: { open: AR00645, help: The case. }
  PF7: { action: prior, help: The letter before. }
  PF8: { action: later, help: The next letter. }
