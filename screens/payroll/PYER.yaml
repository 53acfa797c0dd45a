path: PYER
title: PAYROLL ERRORS
menu: List what the pay run flagged
roles: [POD]
about: What a pay run could not do, or did only in part. Clear an entry once it is dealt with; it comes back if it happens again.
picture: |2
   TO SELECT, ENTER S=SHOW THE PAY DETAIL OR C=CLEAR
   S NAME                                     SSN       PP
   _ ######################################## ######### ####                      | sel employeeName rowSsn rowPeriod x8
     ############################################################################ | text x8
select:
  S: { help: Show the pay detail. }
  C: { help: Clear it. }
