path: ETIN
title: INITIATE ENTITLEMENT
menu: Start an entitlement
about: An amount for each pay period, or a percentage of base pay. It may be dated back 26 pay periods. A foreign or nonforeign one needs a duty station there, and stops when the employee leaves it.
roles: [AST, SC1, SC2, POD]
picture: |2
   SSN OR NAME: ________________________  PAY CODE: __                            | ssn type
   ####################################                                           | typeText
   ########################################  #################################### | employeeName purpose
   EFFECTIVE: __________  ENDS: __________                                        | beginDate endDate

   AMOUNT: ________  OR PERCENT: ___                                              | amount percent
   NOTES: ________________________________________                                | note
fields:
  ssn: { key: true, carry: true, required: true }
  type: { table: entitlement, key: true, required: true, help: Which entitlement. }
  percent: { type: count, label: PERCENT, help: Of base pay. }
  note: { type: name, help: Any comment. }
