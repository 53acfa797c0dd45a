path: ROLE
title: STEP INTO ANOTHER ROLE
about: Signs you on, in your sandbox only, as another practice user, as in ROLE SUPER1.
picture: |2
   USER: ________                                                                 | userId
   TO SELECT, ENTER S
   S USER     WHO
   _ ######## ##############################                                      | sel rowUser name x16
fields:
  userId: { type: name, key: true, help: The user to become. }
select:
  S: { help: Become this user. }
