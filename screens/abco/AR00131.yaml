title: COLLECTION RECORD
about: >
  One collection and how it was applied. Reached by check id, PF7 and PF8 keep to that check;
  otherwise they go through the bill's collections.
picture: |2
   BILL NUMBER..... ##########             BILL DATE........ ########             | billNo billDate

   COLL NUMBER..... ##########             REGISTER NUMBER.. ######               | collNo registerNo
   COLL TYPE....... #                      REGISTER TYPE.... ####                 | collType registerType
   COLL DATE....... ########                                                      | collDate
   COLL AMOUNT..... #############          BATCH TYPE....... ##                   | amount batchType
                                           BATCH NUMBER..... ######               | batchNo
   PENALTY AMOUNT.. #############          DATE PROCESSED... ########             | penalty processedOn
   ADMIN COSTS PAID #############          CHECK-ID NO...... ##########           | admin checkId
   INTEREST PAID... #############          COLLECTION ALC... ########             | interest alc



            CLEAR, EXIT INQUIRY           PF5 BILL RECORD
            PF1 MENU SCREEN               PF7 PRIOR COLLECTION
                                          PF8 NEXT COLLECTION
fields:
  entryNo: { unseen: true }
  byCheck: { unseen: true }
  amount: { type: money, format: '.00' }
  penalty: { type: money, format: '.00' }
  admin: { type: money, format: '.00' }
  interest: { type: money, format: '.00' }
keys:
  PF5: { open: AR00134, help: The bill record of that month. }
  PF7: { action: prior, help: The collection before. }
  PF8: { action: later, help: The next collection. }
