header: |2
   ####               ########################################  ##########   #####| screenId screenTitle businessDate clock
   USER: ########                     ########                     PAGE: #### ####| signedOn practice pageNo more
browseMessage: { id: PY0001, text: YOU MAY VIEW THIS BUT NOT CHANGE IT }
roles: [INI, REQ, AUT, AST, SC1, SC2, POD]
cues: true
under: FPPS
fields:
  ssn: { type: name, label: SSN OR NAME, help: 'The SSN, or the start of the last name. Several matches give a list.' }
  rowSsn: { type: taxId }
  period: { type: digits, label: PAY PERIOD, help: 'As YYPP: 2601 is the first period that begins in 2026.' }
  amount: { type: money }
  hours: { type: money }
  regular: { type: money }
  overtime: { type: money }
  annual: { type: money }
  sick: { type: money }
  holiday: { type: money }
  unpaid: { type: money }
  paidOn: { type: date }
  gross: { type: money }
  deductions: { type: money }
  net: { type: money }
  disposable: { type: money }
  yearToDate: { type: money }
  qsrNo: { type: count }
keys:
  PF1: { action: help, legend: F1=HELP, help: Help for the field under the cursor and the screen. }
  PF3: { action: start, legend: F3=START, help: Back to the start of this process; from there to the screen before. }
  PF7: { action: previous, legend: F7=PREV, help: The page before. PgUp does the same. }
  PF8: { action: next, legend: F8=NEXT, help: The next page. PgDn does the same. }
  PF10: { action: back, legend: F10=BACK, help: Back one screen. }
  PF12: { action: logoff, legend: F12=LOG OFF, confirm: PRESS F12 AGAIN TO LOG OFF. ANYTHING NOT SAVED IS DROPPED, help: 'Logs off, once you confirm.' }
