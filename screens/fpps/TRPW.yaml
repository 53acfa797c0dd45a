path: TRPW
title: WGI/PROBATIONARY NOTICE TRACKING
menu: Track WGI and probation notices
about: The notices within your data access, newest first.
roles: [INI, REQ, AUT, AST, SC1, SC2, ADMIN]
picture: |2
   SSN OR NAME: ________________________  ACTIVE OR COMPLETE: _                   | who scope
   DUE: __________ TO: __________  ORG: ________ TO: ________                     | fromDate toDate fromOrg toOrg
   TO SELECT, ENTER T=STATUS AND HISTORY OR V=VIEW
   S NOTICE    K NAME                                     DUE        STS  WITH
   _ ######### # ######################################## ########## #### ########| sel number kind employeeName rowDate status holder x15
fields:
  who: { type: name, key: true, label: SSN OR NAME, help: 'An SSN, or the start of a last name.' }
  scope: { table: notice-scope, key: true, help: Blank lists both. }
  fromDate: { type: date, key: true, help: The earliest due date. }
  toDate: { type: date, key: true, help: The latest due date. }
  fromOrg: { type: name, key: true, help: The lowest organization code. }
  toOrg: { type: name, key: true, help: The highest organization code. }
  number: { type: count }
  kind: { table: notice }
select:
  T: { help: Status and history. }
  V: { help: View the notice. }
