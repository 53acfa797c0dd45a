path: RSGN
title: REASSIGN SF52S AND NOTICES
menu: Move work from one user to another
about: Both users must be in your office and have the same data access.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON]
picture: |2
   FROM: ________  TO: ________                                                   | from to
   TO SELECT, ENTER S
   S ITEM           NAME                                     EFFECTIVE
   _ ############## ######################################## ##########           | sel item employeeName rowDate x16
fields:
  from: { type: name, key: true, required: true, help: The user who has the items now. }
  to: { required: true }
select:
  S: { help: Reassign this item. }
