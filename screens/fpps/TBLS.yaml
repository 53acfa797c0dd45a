path: TBLS
title: VIEW TABLES
menu: View the tables of codes
about: Without a name, the list of tables. The NOA table also says what each nature of action requires, allows and checks.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
picture: |2
   TABLE: ________________                                                        | table
   S CODE             MEANING
   _ ################ ############################################################| sel code meaning x17
fields:
  table: { type: name, key: true, help: The name of a table. Blank lists them. }
select:
  S: { help: Open this table. }
