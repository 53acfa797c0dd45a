path: SPOL
title: PRINTED OUTPUT
menu: Read reports and notices
about: The reports and notices that your roles may read, newest first.
picture: |2
   TO SELECT, ENTER S=SHOW
   S PRINT NO DATE       REPORT   TITLE                                   BY
   _ ######## ########## ######## ####################################### ########| sel printNo printedOn report title userId x17
fields:
  printNo: { type: id }
  printedOn: { type: date }
select:
  S: { open: SPLV, help: Read it. }
