header: |2
   #######  ########                  USDA-NFC                      DATE ########| screenId practice businessDate
                      ADMINISTRATIVE BILLINGS AND COLLECTIONS       TIME ########| clock
                      ########################################                   | screenTitle
browseMessage: { id: AB0000, text: YOU ARE AUTHORIZED TO BROWSE THIS DATA ONLY }
roles: [AGENCY]
askableCodes: true
keys:
  Clear: &leave { action: menu, help: Leaves the inquiry for the main menu. }
  PF1: { open: ABCO, help: The ABCOINQ menu. }
variants:
  menu:
    header: |2
       #######  ########                                                DATE ########| screenId practice businessDate
    keys:
      Clear: *leave
  paged:
    header: |2
       #######  ########                  USDA-NFC                      DATE ########| screenId practice businessDate
                          ADMINISTRATIVE BILLINGS AND COLLECTIONS       TIME ########| clock
                          ########################################      PAGE #### ####| screenTitle pageNo more
  claims:
    header: |2
       #######  ########                 USDA - NFC                    DATE: ########| screenId practice businessDate
                          ########################################     TIME: ########| screenTitle clock
  top:
    header: |2
       #######  ########                 USDA - NFC                    DATE: ########| screenId practice businessDate
                          ########################################     TIME: ########| screenTitle clock
                                                                        PAGE #### ####| pageNo more
  entry:
    header: |2
       #######  ########                  USDA-NFC                      DATE ########| screenId practice businessDate
       ######## #######   ADMINISTRATIVE BILLINGS AND COLLECTIONS       TIME ########| signedOn mode clock
                          ########################################      PAGE #### ####| screenTitle pageNo more
    keys:
      PF1: { action: menu, legend: PF1 MENU, help: The main menu. }
      PF3: { action: back, legend: PF3 BACK, help: The screen before. }
      PF7: { action: previous, legend: PF7 BACKWARD, help: The page before. }
      PF8: { action: next, legend: PF8 FORWARD, help: The next page. }
      PF9: { open: AR00120, legend: PF9 RECEIVABLE, help: This bill in ABCOINQ. }
fields:
  businessDate: { type: date, format: MM/DD/YY }
  pageNo: { type: id }
  dept: { type: name, label: DEPARTMENT, help: 'The first part of a debtor number: the two-character code of the department.' }
  debtorId: { type: name, label: DEBTOR ID, help: 'The second part of a debtor number: the SSN, then ER.' }
  system: { table: system, label: SYSTEM CODE, help: 'The last part of a debtor number: the system that the debt came from.' }
  billNo: { type: digits, label: BILL NUMBER, help: 'Nine or ten digits: year, pay period, kind of bill, and a serial number.' }
  claimNo: { type: id, help: The number given to a debt when it became a claim. }
  billDate: { type: date, format: MM/DD/YY }
  collDate: { type: date, format: MM/DD/YY }
  processedOn: { type: date, format: MM/DD/YY }
  registerType: { table: register-type, label: REGISTER TYPE, help: The kind of journal voucher. }
  batchType: { table: batch-type, help: The kind of batch that held the document. }
  collType: { table: collection-type, label: COLLECTION TYPE, help: How the money came. }
  acctType: { table: accounting-type, label: TYPE, help: 'A collection pays types 2, 1, 3 and 4, in that order.' }
  treasuryCategory: { table: treasury-category, label: TREA CAT, help: The kind of fund. }
  statusCode: { table: bill-status, label: STATUS CODE, help: Blank for a debt that is running its ordinary course. }
  repayment: { table: repayment, label: REPAYMENT IND, help: Whether there is a repayment agreement. }
  override: { table: override, label: OVERRIDE IND, help: Blank if the agency has never asked for one. }
  hardship: { table: yes-no, label: HARDSHIP IND, help: Whether a hardship has been approved. }
  raType: { table: receipt-account, label: RA TYPE, help: What the debt is for. }
  rrr: { table: rrr, label: RRR CODE, help: How the general ledger classes it. }
  ffis: { table: accounting-system, label: FFIS, help: The agency's accounting system. }
  activeDuty: { table: active-duty, label: LWOP-ACT-DUTY, help: Blank unless the leave was for active duty. }
  sf1080: { table: yes-no, label: SF1080, help: Whether the bill is a transfer between funds. }
  chargeInterest: { table: yes-no, label: INT, help: Whether interest is charged. }
  chargePenalty: { table: yes-no, label: PEN, help: Whether the penalty is charged. }
  chargeAdmin: { table: yes-no, label: ADMN, help: Whether administrative costs may be charged. }
  debtorType: { table: debtor-type, help: What kind of debtor this is. }
  balance: { type: money }
  principal: { type: money }
  interest: { type: money }
  penalty: { type: money }
  admin: { type: money }
  refundable: { type: money }
  billed: { type: money }
  collected: { type: money }
  amount: { type: money }
  rate: { type: percent }
  entryNo: { type: count }
  entryOn: { type: date, format: MM/DD/YY }
  entryCash: { type: money }
  entryChange: { type: money }
  reason: { required: true, help: 'Why, and on whose authority. It is kept with the record.' }
