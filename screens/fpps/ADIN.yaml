path: ADIN
title: INITIATE ADDRESS
menu: Start an address or net pay record
about: Type the employee and the type, and press Enter to see which fields it takes. An employee has one mailing address, and one place where net pay goes.
roles: [INI, REQ, AUT, AST, SC1, SC2, POD]
picture: |2
   SSN OR NAME: ________________________  TYPE: ____ #############################| ssn type typeText
   ########################################  #################################### | employeeName purpose
   EFFECTIVE: __________  ENDS: __________                                        | beginDate endDate

   NAME:    ___________________________________                                   | name
   ADDRESS: ___________________________________                                   | address
   CITY:    ____________________  STATE: __  ZIP: __________                      | city state zip
   ROUTING NO: _________  ACCOUNT: _________________  ACCOUNT TYPE: _             | routing account accountType
fields:
  ssn: { key: true, carry: true, required: true }
  type: { table: address, key: true, required: true, help: Which address. }
  address: { type: name, help: Street or box. }
  city: { type: name, help: The town or city. }
  zip: { type: name, help: 'Five digits, or five and four with a dash.' }
