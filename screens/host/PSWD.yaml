path: PSWD
title: PASSWORD CHANGE
menu: Change your password
about: >
  A password has 8 to 40 characters and lasts 60 days. One that an administrator gave you must be
  changed at first use.
picture: |2


     A PASSWORD HAS 8 TO 40 CHARACTERS. UPPER AND LOWER CASE DIFFER.

     PRESENT PASSWORD:   ________________________________________| password

     NEW PASSWORD:       ________________________________________| newPassword
     NEW PASSWORD AGAIN: ________________________________________| confirm
keys:
  PF5: { open: USER, legend: F5=RESET A USER, help: "For a security administrator: give another user a temporary password." }
fields:
  password: { type: password, required: true, help: The password you signed on with. }
  newPassword: { type: password, required: true, help: Not your user id and not the present password. }
  confirm: { type: password, required: true, help: 'The same again, because you cannot see it.' }
