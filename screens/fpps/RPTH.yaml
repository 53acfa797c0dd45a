path: RPTH
title: MAINTAIN ROUTE PATH
menu: Keep the route paths
about: The users to whom a request goes, in the order of their numbers. An office names its route path on OFFC.
roles: [ADMIN]
picture: |2
   ROUTE PATH: ________                                                           | route
   TO SELECT, ENTER A=ADD, M=MODIFY OR D=DELETE
   S ORDER USER     NAME                           OFFICE TYPES
   _ ___   ________ ############################## ###### ###################     | sel stepNo userId userName officeId userTypes x16
fields:
  route: { type: name, key: true, required: true, help: The name of the route path. A new one starts an empty path. }
  stepNo: { type: count, label: ORDER, required: true, help: 'Leave gaps, as 10, 20, 30, to insert later.' }
  userId: { type: name, label: USER, required: true, help: A user who is in an office. }
select:
  A: { adds: true, help: Add a user on an empty row. }
  M: { edits: true, help: Change the line. }
  D: { help: Delete it. }
