path: ZCAS
title: CASE INQUIRY
menu: A child's case
about: Every field of the SS-61 that has a value, with the eligibility specialist's findings.
picture: |2
   DCN: ________  NAME: ##############################  BORN: ##########  ######  | capsId clientName born caseState
   OPENED: ##########  MAINTENANCE RUN THROUGH: ##########  LAST KEYED: ########  | openedOn runThrough keyedBy

   NO   FIELD                       VALUE
   #### ########################### ############################################# | no label value x15
fields:
  capsId: { key: true, carry: true }
  openedOn: { type: date }
  runThrough: { type: date }
keys:
  PF4: { open: ZPLA, legend: F4=PLACEMENTS, help: The placement history. }
  PF6: { open: ZACT, legend: F6=SS-61, help: Key a change. }
