path: USER
title: USER MAINTENANCE
menu: Add a user, grant roles, reset
about: >
  Shows a user, or adds one whose id is new. Typing a temporary password twice resets the user and
  lifts a revocation. Nobody changes their own roles.
roles: [ADMIN]
picture: |2
   USER ID: ________  NAME: ______________________________  REVOKED: _            | userId name revoked
   TEMPORARY PASSWORD: ________________________________________                   | password
   PASSWORD AGAIN:     ________________________________________                   | confirm
   PASSWORD SET: ##########  STILL TEMPORARY: #  FAILED SIGN-ONS: #               | passwordSetOn temporary failures

   TO SELECT, ENTER G=GRANT OR W=WITHDRAW
   SEL ROLE             WHAT IT IS
    _  ######## ####### ##########################################################| sel role granted title x12
fields:
  userId: { type: name, key: true, help: 'Two to eight letters and digits, starting with a letter.' }
  name: { type: name, required: true, help: Who this user is. }
  revoked: { table: yes-no, required: true, help: Y stops the user at their next key. N lets them back in. }
  password: { type: password, help: 8 to 40 characters. The user must change it at first use. }
  confirm: { type: password, help: 'The same again, because you cannot see it.' }
  passwordSetOn: { type: date }
  failures: { type: count }
select:
  G: { help: Grant this role. }
  W: { help: Withdraw this role. }
keys:
  PF6: { action: new, legend: F6=NEW, help: An empty form for a new user. }
