path: TMVW
title: TICKLER MESSAGES
menu: View all tickler messages
about: Every tickler within your data access, by code, whenever it is due. A yellow one is within its interval.
roles: [INI, REQ, AUT, AST, SC1, SC2]
picture: |2
   START AT CODE: __                                                              | fromCode
   CODE                              DATE       NAME
   ## ############################## ########## ##################################| code codeText rowDate employeeName x17
fields:
  fromCode: { table: tickler, key: true, help: The first code to list. }
  code: { table: tickler }
  codeText: { describes: code }
