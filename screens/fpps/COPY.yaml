path: COPY
like: HOLD
title: COURTESY COPIES
menu: View courtesy copies of SF52s
about: Requests that someone has sent you for information.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR]
select:
  V: { help: View the request. }
  D: { help: Delete the copy. }
