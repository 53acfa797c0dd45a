path: PBSG
like: WGSG
title: SIGN PROBATIONARY NOTICES
menu: Sign probationary notices
about: The notices in your possession. A signed one goes back to the personnel office, which is alerted to a disapproval.
roles: [INI, REQ, AUT, AST, SC1, SC2]
select:
  A: { roles: [REQ, AUT, SC1, SC2], help: Sign to keep the employee. }
  D: { roles: [REQ, AUT, SC1, SC2], help: Sign to disapprove. }
  F: { help: Send it unsigned. }
  V: { help: View it. }
  P: { help: Print it. }
  T: { help: Its history. }
