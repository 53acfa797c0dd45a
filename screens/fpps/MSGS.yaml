path: MSGS
title: MESSAGE OF THE DAY
menu: Read the messages of the day
about: The messages that hold today. A security administrator adds them, and also sees those still to come.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
picture: |2
   ###############################################################################| legend
   S FROM       THROUGH
   _ __________ __________                                                        | sel beginDate endDate x8
     _____________________________________________________________________________| text x8
fields:
  beginDate: { label: FROM, roles: [ADMIN], help: Its first day. Blank means today. }
  endDate: { label: THROUGH, required: true, roles: [ADMIN], help: Its last day. }
  text: { label: THE MESSAGE, required: true, roles: [ADMIN], help: What everyone is to read. }
select:
  A: { adds: true, roles: [ADMIN], help: Add a message on an empty row. }
  D: { roles: [ADMIN], help: Delete it. }
