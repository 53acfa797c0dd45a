path: ZCRI
title: REHABILITATION INQUIRY
menu: Periods of rehabilitation service
about: Each period of service, newest first, with its latest rating, from fields 60A to 60F.
picture: |2
   DCN: ________  NAME: ##############################  BORN: ##########  ######  | capsId clientName born caseState

   BEGIN DATE END DATE   CSPI SCORE COMPLEXITY
   ########## ##########         ##         ##                                    | from to cspiScore complexity x16
fields:
  capsId: { key: true, carry: true }
  cspiScore: { type: count }
  complexity: { type: count }
