path: RSTA
title: REPORT STATUS
menu: See the reports you asked for
about: Your reports, newest first.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
picture: |2
   TO SELECT, ENTER S=SHOW OR D=WITHDRAW A QUEUED REPORT
   S ASKED ON   REPORT                        AS OF      STATUS   PRINT NO
   _ ########## ############################# ########## ######## ########        | sel rowDate reportTitle asOf status printNo x17
fields:
  printNo: { type: count }
select:
  S: { help: Read the report. }
  D: { help: Withdraw it before it runs. }
