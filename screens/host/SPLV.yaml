path: SPLV
title: PRINT VIEW
about: One report or notice, as printed.
picture: |2
   PRINT NO: ________  PRINTED: ##########  BY: ########                          | printNo printedOn userId

   ###############################################################################| text x17
fields:
  printNo: { type: id, key: true, help: The number of a report or notice on SPOL. }
  printedOn: { type: date }
