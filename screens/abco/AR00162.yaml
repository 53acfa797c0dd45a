title: ADJUSTMENT RECORD
about: One change to a bill other than a collection, interest and penalty included.
picture: |2
   BILL NUMBER...... ##########            BILL DATE....... ########              | billNo billDate
   ADJUSTMENT TYPE.. ##                    REGISTER NUMBER. ######                | adjustmentType registerNo
   COLL NUMBER...... ##########            REGISTER TYPE... ####                  | collNo registerType
   COLL DATE........ ########                                                     | collDate
   COLLECTION TYPE.. #                     BATCH NUMBER.... ######                | collType batchNo
   SF5515 NUMBER.... ##########            BATCH TYPE...... ##                    | debitVoucher batchType
   SF5515 DATE...... ########                                                     | debitVoucherOn
   DR/CR INDICATOR.. #                     VOUCHER NO...... ##########            | side voucherNo
   PRINT-ADJ-IND.... #                     CHECK-ID NO..... ##########            | printed checkId
   PRINCIPAL AMOUNT. #############         REFUNDABLE AMT.. #############         | principal refundable
   PENALTY AMOUNT... #############         DATE PROCESSED.. ########              | penalty processedOn
   ADMIN COST AMOUNT #############                                                | admin
   INTEREST AMOUNT.. #############         ADJ TEXT ############################# | interest text
   REASON ############################################################            | reason
            CLEAR EXIT INQUIRY            PF7 PRIOR ADJUSTMENT
            PF1 MENU SCREEN               PF8 NEXT ADJUSTMENT
            PF3 COLLECTION                PF12 CHECK ID
            PF5 BILL RECORD
fields:
  entryNo: { unseen: true }
  debitVoucherOn: { type: date, format: MM DD YY }
  adjustmentType: { table: adjustment-type, help: Why the bill changed. }
  side: { table: debit-credit, label: DR/CR INDICATOR, help: Which way the amounts go. }
  printed: { table: yes-no, label: PRINT-ADJ-IND, help: Whether the debtor was sent a notice of it. }
keys:
  PF3: { action: collection, help: The collection it adjusts or else the bill's nearest. }
  PF5: { open: AR00134, help: The bill record of that month. }
  PF7: { action: prior, help: The adjustment before. }
  PF8: { action: later, help: The next adjustment. }
  PF12: { open: AR00160, help: Find another check id. }
