path: CHNG
like: PROC
title: CHANGE/SIGN SF52
menu: Change or sign the SF52s you hold
about: |
  The requests in your possession. Select any number: they come one after another. A request needs an authorizer's signature before it goes to the personnel office.
roles: [INI, REQ, AUT]
select:
  C: { help: Change or review. }
  V: { help: View. }
  T: { help: Track. }
  S: { roles: [REQ, AUT], help: Sign and keep. }
  G: { roles: [REQ, AUT], help: Sign and send. }
  F: { help: Send unsigned. }
  O: { help: To the SPO. }
  R: { help: Return. }
  N: { help: Note. }
  P: { help: Print. }
  D: { help: Delete. }
