path: TKCG
title: CHANGE TICKLERS
menu: Change an employee's reminders
about: An employee's ticklers. Those from 90 up follow the personnel actions, and cannot be changed.
picture: |2
   SSN OR NAME: ________________________ ######################################## | ssn employeeName
   TO SELECT, ENTER A=ADD, M=MODIFY OR D=DELETE
   SEL CODE                              DATE       INTERVAL
    _  __ ############################## __________ ___                           | sel code codeText dueOn days x16
fields:
  ssn: { key: true, carry: true, required: true }
  code: { table: tickler, required: true, help: 01 to 10. }
  codeText: { describes: code }
  dueOn: { type: date, label: DATE, required: true, help: The day of the event. }
  days: { type: count, label: INTERVAL, required: true, help: How many days ahead to be reminded. }
select:
  A: { adds: true, help: Add a tickler on an empty row. }
  M: { edits: true, help: Change it. }
  D: { help: Delete it. }
