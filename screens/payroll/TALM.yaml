path: TALM
title: MISSING T&AS
menu: List missing T&As
about: The employees who were on duty in a pay period and have no released T&A for it. The pay run does not pay them.
picture: |2
   PAY PERIOD: ____ ########################                                      | period dates
   TO SELECT, ENTER S=KEY THE T&A
   S NAME                                     SSN       ORG       T&A
   _ ######################################## ######### ######### ############    | sel employeeName rowSsn org state x16
fields:
  period: { key: true, help: As YYPP. Blank means the period that has just ended. }
select:
  S: { help: Key it on TAIN. }
