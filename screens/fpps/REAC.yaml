path: REAC
like: PROC
title: REACTIVATE STOPPED SF52S
menu: Reactivate stopped SF52s
about: Your office's stopped requests, whoever stopped them. One that you reactivate is yours, on PROC.
select:
  Z: { help: Reactivate. }
  V: { help: View. }
  T: { help: Track. }
