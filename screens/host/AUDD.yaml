path: AUDD
title: AUDIT ENTRY
about: One entry of the audit trail. Passwords are never kept in it, and tax numbers only by their last four digits.
roles: [AUDITOR]
picture: |2
   ENTRY NO: __________  WHEN: ################  ACTION: ######                   | entryNo at action
   WHO: ########  TERMINAL: ########  SCREEN OR JOB: ################             | userId terminal screen
   RECORD: ########################  PART: ##############################         | record part

   COLUMN               BEFORE                       AFTER
   #################### ############################ ############################ | column before after x14
fields:
  entryNo: { type: id, key: true, help: Entries are numbered in the order they were made. }
  at: { type: moment }
