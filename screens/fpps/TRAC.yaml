path: TRAC
title: SF52 TRACKING
menu: Track SF52s
about: |
  A request number shows that request's history. Otherwise this lists the requests within your data access, newest first.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, ADMIN]
picture: |2
   REQUEST NO: _________  SSN OR NAME: ________________________  STATUS: _        | number who status
   NOA: ___  EFFECTIVE: __________ TO: __________  ORG: ________ TO: ________     | noa fromDate toDate fromOrg toOrg
   TO SELECT, ENTER T=STATUS AND HISTORY OR V=VIEW
   S REQUEST   NAME                           NOA EFFECTIVE  STATUS   WITH
   _ ######### ############################## ### ########## ######## ########    | sel requestNo employeeName rowNoa rowDate statusText holder x15
fields:
  number: { type: id, key: true, label: REQUEST NO, help: 'The year and seven digits. The year and the last digits will do, as in 2612.' }
  who: { type: name, key: true, label: SSN OR NAME, help: 'An SSN, or the start of a last name.' }
  status: { table: tracking-status, key: true, help: Blank lists all. }
  noa: { key: true }
  fromDate: { type: date, key: true, help: The earliest effective date. }
  toDate: { type: date, key: true, help: The latest effective date. }
  fromOrg: { type: name, key: true, help: The lowest organization code. }
  toOrg: { type: name, key: true, help: The highest organization code. }
select:
  T: { help: Status and history. }
  V: { help: View the form. }
