path: ABCD
title: BILL CODES
menu: Change a bill's codes and charges
frame: entry
roles: [NFC]
about: |
  The codes of one bill that show on ABCOINQ's second receivable page and on its claim. Enter saves.
  Turning interest or penalty off stops later charges; it takes none back.
picture: |2
   BILL NUMBER __________  ## ################ ##  ############################   | billNo dept debtorId system debtorName
   PRINCIPAL #############  INTEREST ############  BALANCE    #############       | principal interest balance
   PENALTY   #############  ADMIN    ############  REFUNDABLE #############       | penalty admin refundable
   ############################################################################## | standing

   CHARGE:  INT _    PEN _    ADMN _                                              | chargeInterest chargePenalty chargeAdmin

   RRR CODE _    RRR MOD __    ARB PROC _    ARB _    SF1080 _    FFIS _          | rrr rrrMod arbProc arb sf1080 ffis
   PAYMENT REF ______________________    LWOP-ACT-DUTY _                          | paymentRef activeDuty
   DO CODE ____    CUSTOMER ALC ________                                          | doCode customerAlc

   FED.REC.CENTER NO __________    BOX ____    YEAR ____                          | recordCenter recordBox recordYear
fields:
  billNo: { key: true, carry: true }
  chargeInterest: { required: true }
  chargePenalty: { required: true }
  chargeAdmin: { required: true }
  rrr: { required: true }
  sf1080: { required: true }
  ffis: { required: true }
  rrrMod: { type: name, label: RRR MOD, help: Refines the RRR code. }
  arbProc: { type: name, label: ARB PROC, help: The finance center's own processing mark. }
  arb: { type: name, help: The finance center's own accounting mark. }
  paymentRef: { type: name, help: The document or contact point that caused the bill. }
  doCode: { type: name, label: DO CODE, help: The disbursing office of a cancelled check. }
  customerAlc: { type: digits, help: The location code of an agency that is billed through IPAC. }
  recordCenter: { type: name, help: Where the claim's papers are stored. }
  recordBox: { type: name, help: Their box. }
  recordYear: { type: digits, help: The year they were stored. }
