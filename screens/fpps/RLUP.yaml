path: RLUP
like: PROC
title: RELEASE SF52 FOR UPDATE
menu: Release approved SF52s
about: |
  The requests in your possession that have passed the edits and are approved. Release writes the employee's history and prints the SF50. Where later actions are affected, it first asks.
select:
  U: { help: Release to update. }
  Y: { help: Print SF50. }
  V: { help: View. }
  T: { help: Track. }
