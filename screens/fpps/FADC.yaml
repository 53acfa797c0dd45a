like: ADIN
title: CHANGE ADDRESS
about: With a later effective date, the old record ends the day before and a new one begins. With only an end date, it stops.
roles: [INI, REQ, AUT, AST, SC1, SC2, POD]
fields:
  copyOf: { unseen: true, type: id }
  recordId: { unseen: true, type: id }
