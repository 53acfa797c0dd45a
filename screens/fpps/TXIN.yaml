path: TXIN
title: INITIATE TAX
menu: Start a tax record
about: Type the employee and the type, and press Enter to see which fields it takes. An appointment starts federal and state records as single with no exemptions; change those on TXCG.
roles: [AST, SC1, SC2, POD]
picture: |2
   SSN OR NAME: ________________________  TYPE: ____ #############################| ssn type typeText
   ########################################  #################################### | employeeName purpose
   EFFECTIVE: __________  ENDS: __________                                        | beginDate endDate

   STATE: __  LOCALITY: ___  RESIDENT: _  EARNINGS TAXABLE PERCENT: ___           | state locality resident percent
   FILING STATUS: _ #################  EXEMPTIONS: ___                            | filing filingText exemptions
   EXTRA WITHHOLDING: ________                                                    | amount
fields:
  ssn: { key: true, carry: true, required: true }
  type: { table: tax, key: true, required: true, help: Which tax. }
  locality: { type: digits, help: The county's three digits. }
  resident: { table: yes-no, help: Whether the employee lives there. Blank means yes. }
  percent: { type: count, label: PERCENT, help: 1 to 100. Blank means 100. }
  filing: { table: filing, help: As on the form. }
  filingText: { describes: filing }
  exemptions: { type: count, help: 'As on the form, up to 99.' }
