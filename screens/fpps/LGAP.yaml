path: LGAP
like: PROC
title: SF52 APPROVAL
menu: Sign SF52s for approval
about: The requests in your possession that are not yet approved. Signing runs the relational edits; the request is then on RLUP.
roles: [SC2]
select:
  C: { help: Review. }
  V: { help: View. }
  T: { help: Track and notes. }
  S: { help: Approve and keep. }
  G: { help: Approve and send. }
  R: { help: Return. }
  P: { help: Print. }
