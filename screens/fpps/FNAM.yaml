title: NAME SEARCH
about: The employees within your data access whose names begin as typed.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
picture: |2
   NAME: ______________________________                                           | search
   TO SELECT, ENTER S
   SEL NAME                                     SSN       ORG      PLAN GRADE
    _  ######################################## ######### ######## ##   ##        | sel employeeName rowSsn org payPlan grade x16
fields:
  search: { type: name, key: true, help: The start of the last name. }
  next: { unseen: true }
  nextKeys: { unseen: true }
select:
  S: { help: Go on with this employee. }
