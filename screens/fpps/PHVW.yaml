path: PHVW
title: POSITION DATA WITH HISTORY
menu: View positions on any date
about: The positions within your data access, as of a date.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD]
picture: |2
   START AT: _________  AS OF: __________  ORG: ________  STATUS: _               | from asOf org status
   TO SELECT, ENTER V=VIEW
   S POSITION  TITLE                     PLAN-SER-GR ORG      HELD BY
   _ ######### ######################### ########### ######## ####################| sel position title classification rowOrg heldBy x16
fields:
  from: { type: id, key: true, label: START AT, help: The first position number to list. }
  asOf: { key: true }
  org: { key: true, help: 'An organization code, or its start.' }
  status: { table: position-status, key: true, help: Blank lists all. }
select:
  V: { help: View the position and its history. }
