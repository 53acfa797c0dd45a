path: CONC
like: PROC
title: SF52 CONCURRENCE
menu: Sign SF52s for concurrence
about: The requests that wait for your concurrence. You may sign and add notes, but not change the data.
roles: [CON]
select:
  C: { help: Review. }
  T: { help: Track. }
  G: { help: Sign and send. }
  F: { help: Send unsigned. }
  O: { help: To the SPO. }
  R: { help: Return. }
  N: { help: Note. }
