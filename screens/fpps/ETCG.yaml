path: ETCG
like: ADCG
title: CHANGE ENTITLEMENTS
menu: Change entitlements
about: |
  The records that hold on the date or later; a past date shows history. A change ends the old record the day before the new one; an end date alone stops it, and a change to a stopped one starts it again. A record that a pay run has used cannot be deleted.
roles: [AST, SC1, SC2, POD]
select:
  C: { help: 'Change, stop or restart.' }
  D: { help: Delete. }
