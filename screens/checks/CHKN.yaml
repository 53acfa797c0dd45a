path: CHKN
title: RECORD CHECK NUMBER AND DATE
menu: Record a check's number and date
about: |
  For a county that sends no file back. A number and a date make an In Process check Outstanding, and its payments MAILED; a cleared date makes it Cleared. A slip can be corrected here later.
  Where no check was ever printed, key a placeholder number, then cancel the check on CHKX.
update: [SUPER, CENTRAL]
picture: |2
   CHECK ID: _________  STATUS: # ###############  VOUCHER: #########             | checkId checkStatus checkStatusText voucher
   PAYEE: ####### ### ##############################  AMOUNT: ###############     | provider facility payee amount

   CHECK NO:   __________                                                         | number
   CHECK DATE: __________                                                         | checkDate
   CLEARED:    __________                                                         | clearedOn
fields:
  checkId: { key: true, carry: true }
  clearedOn: { help: 'The day the bank paid it, once it has.' }
keys:
  PF6: { action: resend, legend: F6=FILE AGAIN, help: "Has the next Financial 2 write this check's county file again, with the checks that are still In Process." }
  PF5: { open: CHKD, legend: F5=DETAIL, help: The check's lines. }
