path: PROC
title: PROCESS SF52
menu: Process the SF52s you hold
about: |
  The requests in your possession. Select any number: they come one after another. A yellow one is released, and stays until its date. R under EDITS says that the relational edits have passed.
picture: |2
   ###############################################################################| legend1
   ###############################################################################| legend2
   S REQUEST   NAME                     NOA EFFECTIVE  EDITS NOTES SIGNED
   _ ######### ######################## ### ##########   #   ###   ###############| sel requestNo employeeName rowNoa rowDate edits notes signed x16
select:
  C: { help: Change or review. }
  V: { help: View. }
  T: { help: Track. }
  S: { help: Sign and keep. }
  G: { help: Sign and send. }
  F: { help: Send unsigned. }
  R: { help: Return. }
  N: { help: Note. }
  E: { help: Edits. }
  P: { help: Print. }
  H: { help: Hold. }
  X: { help: Stop. }
  D: { help: Delete. }
