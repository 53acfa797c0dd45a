path: LRCG
title: CHANGE LEAVE DATA
menu: Bring in or correct leave
roles: [AST, SC1, SC2, POD]
about: For the hours that an employee brings on an SF1150, an opening balance, or an audit. To undo a change, key its opposite.
picture: |2
   SSN OR NAME: ________________________  ########################################| ssn employeeName
   + OR -: _  ANNUAL HOURS: ________  SICK HOURS: ________                        | sign annual sick
   REASON: _______________________                                                | reason

      ANNUAL      SICK REASON                  STATUS
   ######### ######### ####################### ########                           | rowAnnual rowSick rowReason state x14
fields:
  ssn: { key: true, carry: true, required: true }
  sign: { table: sign, label: + OR -, required: true, help: Whether the hours are added or taken off. }
  annual: { label: ANNUAL HOURS, help: Hours of annual leave. }
  sick: { label: SICK HOURS, help: Hours of sick leave. }
  reason: { type: name, required: true, help: Why. }
  rowAnnual: { type: money }
  rowSick: { type: money }
