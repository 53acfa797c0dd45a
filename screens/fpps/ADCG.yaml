path: ADCG
title: CHANGE ADDRESSES
menu: Change addresses and net pay
about: |
  The records that hold on the date or later; a past date shows history. A change ends the old record the day before the new one. A record that a pay run has used cannot be deleted.
roles: [INI, REQ, AUT, AST, SC1, SC2, POD]
picture: |2
   SSN OR NAME: ________________________  AS OF: __________                       | ssn asOf
   ########################################                                       | employeeName
   ###############################################################################| legend
   S TYPE                                      FROM       THROUGH    USED IN PAY
   _ #### #################################### ########## ########## ###          | sel rowType rowTypeText beginDate endDate used x7
          ########################################################################| detail x7
fields:
  ssn: { key: true, carry: true, required: true }
  asOf: { key: true }
select:
  C: { help: Change or end. }
  K: { help: Copy to another type. }
  D: { help: Delete. }
