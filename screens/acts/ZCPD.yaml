path: ZCPD
title: PSYCHIATRIC DIVERSION INQUIRY
menu: Periods of psychiatric diversion
about: Each time in the program, newest first, from fields 59 and 60.
picture: |2
   DCN: ________  NAME: ##############################  BORN: ##########  ######  | capsId clientName born caseState

   BEGIN DATE END DATE
   ########## ##########                                                          | from to x16
fields:
  capsId: { key: true, carry: true }
