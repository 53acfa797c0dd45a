path: ZXIX
title: TITLE XIX HISTORY
menu: A child's Medicaid history
about: Periods of Medicaid coverage, newest first. A new fund category or source starts a new period.
picture: |2
   DCN: ________  NAME: ##############################  BORN: ##########  ######  | capsId clientName born caseState

   BEGIN DATE END DATE   FUND CATEGORY                MEDICAID SOURCE
   ########## ########## ## ######################### # ###############           | from to fund fundText medicaidSource sourceText x16
fields:
  capsId: { key: true, carry: true }
  fund: { table: fund }
  fundText: { describes: fund }
  medicaidSource: { table: medicaid-source }
  sourceText: { describes: medicaidSource }
