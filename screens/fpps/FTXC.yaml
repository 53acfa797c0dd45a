like: TXIN
title: CHANGE TAX
about: With a later effective date, the old record ends the day before and a new one begins. With only an end date, it stops.
roles: [AST, SC1, SC2, POD]
fields:
  recordId: { unseen: true, type: id }
