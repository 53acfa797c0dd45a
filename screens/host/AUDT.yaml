path: AUDT
title: AUDIT TRAIL
menu: See who changed what
about: >
  Every change, newest first. AUDT PAYMENT 3001 lists one record's changes; AUDT * * WORKER1 lists
  one user's.
roles: [AUDITOR]
picture: |2
   RECORD: __________ __________  BY USER: ________                               | kind number userId
   TO SELECT, ENTER S=SHOW BEFORE AND AFTER
   S WHEN             WHO      SCREEN     ACTION RECORD             PART
   _ ################ ######## ########## ###### ################## ##############| sel at who screen action record part x16
fields:
  kind: { type: name, key: true, label: RECORD KIND, help: 'Such as PAYMENT, CLIENT, PROVIDER or USER.' }
  number: { type: name, key: true, label: RECORD NUMBER, help: The number or id of that record. }
  userId: { type: name, key: true, help: Lists only what this user did. }
  at: { type: moment }
select:
  S: { open: AUDD, help: Show the terminal and the values before and after. }
