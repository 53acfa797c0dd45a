path: ACVW
title: ACCUMULATORS
menu: View the year's pay totals
about: The totals of the calendar year of the payday, as of a pay period.
picture: |2
   SSN OR NAME: _______________________  PAY PERIOD: ____ ########################| ssn period dates
   ########################################  ###################  PAID: ##########| employeeName title paidOn
   ACCUMULATOR                                  THIS YEAR
   ######################################## #############                         | item yearToDate x16
fields:
  ssn: { key: true, carry: true, required: true }
  period: { key: true, help: As YYPP. Blank means the latest statement. }
  statementNo: { unseen: true, type: id }
keys:
  PF4: { action: earlier, legend: F4/5=OTHERS, help: The statement before. }
  PF5: { action: later, help: The statement after. }
