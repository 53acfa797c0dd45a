path: VDIN
title: INITIATE VOLUNTARY DEDUCTION
menu: Start a voluntary deduction
about: Type the employee and the type, and press Enter to see which fields it takes.
roles: [AST, SC1, SC2, POD]
picture: |2
   SSN OR NAME: ________________________  TYPE: ____ #############################| ssn type typeText
   ########################################  #################################### | employeeName purpose
   EFFECTIVE: __________  ENDS: __________                                        | beginDate endDate

   AMOUNT: _________  OR PERCENT: ___                                             | amount percent
   NAME: ___________________________________                                      | name
   ROUTING NO: _________  ACCOUNT: _________________  ACCOUNT TYPE: _             | routing account accountType
   PLAN: ____  BEFORE TAX: _  COVERAGE IN THOUSANDS: ____                         | plan preTax coverage
fields:
  ssn: { key: true, carry: true, required: true }
  type: { table: deduction, key: true, required: true, help: Which deduction. }
  percent: { type: count, label: PERCENT, help: Of base pay. }
  plan: { type: name, help: The plan and its option. }
  preTax: { table: yes-no, help: Whether the premium comes off before tax. }
  coverage: { type: count, label: COVERAGE, help: 'The sum insured, in thousands.' }
