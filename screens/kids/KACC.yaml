path: KACC
title: TRUST ACCOUNTING
menu: A year of a trust account
about: A calendar year of one account. Shift+F1 prints it with every entry. The job kids-yearly prints last year's for every child.
update: [WORKER, SUPER, CENTRAL]
picture: |2
   DCN: ________  NAME: ############################## ######  BAL: ############# | capsId clientName caseState balance
   YEAR: ____                                                                     | year

   ############################## #############                                   | text amount x12
fields:
  capsId: { key: true, carry: true }
  year: { type: count, key: true, help: Four digits. Blank means this year. }
keys:
  PF13: { action: print, legend: SHIFT+F1=PRINT, help: Prints the accounting to the spool. }
