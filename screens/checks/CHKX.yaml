path: CHKX
title: CANCEL OR RESCHEDULE A CHECK
menu: Cancel or reschedule a check
about: |
  Type X or R in WHOLE CHECK, or beside single lines, with a reason. Enter shows what would follow; Shift+F1 then does it.
  X, do not pay: a payment line is cancelled for good and its days can be keyed again; a withdrawal goes back to the child's account; an offset is not withheld, and the provider still owes it.
  R, reschedule: the line leaves the check and waits on CHKU until the date, or for a manual check. A payment line takes its offsets with it.
  An In Process check cannot be changed: record its number and date first. An Outstanding one is cancelled whole; stop its payment at the bank as well.
update: [SUPER, CENTRAL]
picture: |2
   CHECK ID: _________  STATUS: # ###############  CHECK NO: ##########           | checkId checkStatus checkStatusText number
   PAYEE: ####### ### ##############################  AMOUNT: ###############     | provider facility payee amount

   WHOLE CHECK: _ ###################  RESCHEDULE DATE: __________                | action actionText rescheduledTo
   REASON: ________________________________________                               | reason

   FOR ONE LINE, ENTER X=CANCEL (DO NOT PAY) OR R=CANCEL AND RESCHEDULE
   S K    PAY NO  LN CAPS ID  CLIENT                                     AMOUNT ST
   _ # ######### ### ######## ############################## ##################  #| sel kind payNo lineNo rowCapsId clientName lineAmount lineStatus x5
       ###########################################################################| detail x5
fields:
  checkId: { key: true, carry: true }
  action: { table: action, help: Leave it blank to work on single lines. }
  actionText: { describes: action }
  rescheduledTo: { type: date, help: The first day on which a batch may take the lines again. Blank means today; a printed check needs it typed. }
  reason: { required: true }
select:
  X: { help: 'Cancel this line: do not pay it.' }
  R: { help: Take this line off the check until the reschedule date. }
keys:
  PF13: { action: accept, checkFirst: true, legend: SHIFT+F1=ACCEPT, help: Does what Enter has just shown. }
