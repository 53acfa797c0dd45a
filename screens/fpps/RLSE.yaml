path: RLSE
like: PROC
title: RELEASE HELD SF52S
menu: Take SF52s off hold
about: Your office's requests that are on hold, whoever held them. One that you release is yours, on PROC.
select:
  L: { help: Lift the hold. }
  V: { help: View. }
  T: { help: Track. }
