path: ABRA
title: REPAYMENT AGREEMENT
menu: Key an agreement or a hardship
frame: entry
roles: [NFC]
about: |
  Records a signed agreement, in place of any earlier one. Enter checks it; PF4 posts it.
  On the payroll, an installment is at least 15% of disposable pay, or $50 with an approved hardship; more than 15% needs the debtor's consent. Otherwise it is at least $100 a month and, without a hardship, ends the debt within three years.
picture: |2
   BILL NUMBER __________  ## ################ ##  ############################   | billNo dept debtorId system debtorName
   PRINCIPAL #############  INTEREST ############  BALANCE    #############       | principal interest balance
   PENALTY   #############  ADMIN    ############  REFUNDABLE #############       | penalty admin refundable
   ############################################################################## | standing

   NOW: REPAYMENT #  #############################################################| repayment terms

   INSTALLMENT __________  FIRST DUE __________  CONSENT TO MORE THAN 15% _       | installment firstDue consent
   HARDSHIP _  APPROVED ON __________                                             | hardship reviewedOn
   APPROVING OFFICIAL ______________________________                              | official
   ############################################################################## | effect
fields:
  billNo: { key: true, carry: true }
  installment: { type: money, required: true, help: 'Each pay period for a debtor on the payroll, otherwise each month.' }
  firstDue: { type: date, help: Blank means the payday of the next pay period or a month from today. }
  consent: { table: yes-no, required: true, help: Y if the debtor agreed in writing to more than 15% of disposable pay. }
  hardship: { required: true }
  reviewedOn: { type: date, label: APPROVED ON, help: When the agency approved the hardship. }
  official: { type: name, label: APPROVING OFFICIAL, required: true, help: Who signed for the agency. }
  effect: { colour: yellow }
keys:
  PF4: { action: post, checkFirst: true, legend: PF4 POST, help: Records what Enter has checked. }
