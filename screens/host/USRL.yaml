path: USRL
title: USER LIST
menu: List the users
about: Every user, in the order of their ids.
roles: [ADMIN]
picture: |2
   START AT USER ID: ________                                                     | from
   TO SELECT, ENTER S=SHOW
   SEL USER ID  NAME                           STATUS  ROLES
    _  ######## ############################## ####### #########################  | sel userId name status roles x16
fields:
  from: { type: name, key: true, label: USER ID, help: The list starts at this id or the next after it. }
select:
  S: { open: USER, help: Show this user. }
