path: CHKV
title: VOUCHER NUMBERS
menu: Keep the ranges of voucher numbers
about: |
  Each Financial 2 run takes one voucher number for each county that has checks. A fiscal year runs from July to June, and is named for the year in which it ends. No number is in two ranges.
update: [CENTRAL]
picture: |2
   THIS IS FISCAL YEAR ####                                                       | thisYear
   TO SELECT, ENTER A=ADD, M=MODIFY OR D=DELETE
   SEL FISCAL YEAR  FIRST NO   LAST NO         USED       LEFT
    _  ____         _________  _________  #########  #########                    | sel fiscalYear firstNo lastNo used left x15
fields:
  thisYear: { type: count }
  fiscalYear: { type: count, label: FISCAL YEAR, required: true, help: '2026 is July 2025 to June 2026.' }
  firstNo: { type: count, label: FIRST NO, required: true, help: The first number of the range. }
  lastNo: { type: count, label: LAST NO, help: The last number. Blank makes a range of 100. }
  used: { type: count }
  left: { type: count }
select:
  A: { adds: true, help: Add a range on an empty row. }
  M: { edits: true, help: Change the range. }
  D: { help: Delete a range that has not been used. }
