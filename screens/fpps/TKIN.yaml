path: TKIN
title: INITIATE TICKLER
menu: Set a reminder about an employee
about: The message is on SPPR 6 from the interval's number of days before its date until as many after.
picture: |2
   SSN OR NAME: ________________________ ######################################## | ssn employeeName

   TICKLER CODE:  __ ##############################                               | code codeText
   TICKLER DATE:  __________                                                      | dueOn
   INTERVAL DAYS: ___                                                             | days
fields:
  ssn: { key: true, carry: true, required: true }
  code: { table: tickler, required: true, help: 01 to 10. The system keeps the others. }
  codeText: { describes: code }
  dueOn: { type: date, required: true, help: The day of the event. }
  days: { type: count, required: true, help: How many days ahead to be reminded. }
