path: WGSG
title: SIGN WGI NOTIFICATIONS
menu: Sign within-grade notifications
about: |
  The notifications in your possession. A signed one goes back to the personnel office. The increase does not wait for a signature, but a disapproval turns it into a denial.
roles: [INI, REQ, AUT, AST, SC1, SC2]
picture: |2
   TO: ________                                                                   | to
   ENTER A=APPROVE, D=DISAPPROVE, F=SEND UNSIGNED TO THE USER ABOVE, V=VIEW,
   P=PRINT OR T=HISTORY
   S NOTICE    NAME                                     DUE        STATUS
   _ ######### ######################################## ########## ####           | sel number employeeName rowDate status x15
fields:
  number: { type: count }
select:
  A: { roles: [REQ, AUT, SC1, SC2], help: Sign to approve. }
  D: { roles: [REQ, AUT, SC1, SC2], help: Sign to disapprove. }
  F: { help: Send it unsigned. }
  V: { help: View it. }
  P: { help: Print it. }
  T: { help: Its history. }
