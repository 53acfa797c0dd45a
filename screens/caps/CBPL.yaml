path: CBPL
title: CLIENT-BASED PAYMENT LIST
menu: List payments
about: >
  Payments, newest first, for a client, a provider or a status. Erase all three to list every
  payment. Incomplete payments are pink.
picture: |2
   CAPS ID: ________  PROV NO: _______  STATUS: _                                 | capsId provider status

   TO SELECT, ENTER S=SHOW
   S PAY NO    STATUS       CAPS ID  CLIENT                                  TOTAL
     PERIOD                 PROV NO      PROVIDER
   _ ######### # ########## ######## ############################## ##############| sel payNo rowStatus rowStatusText rowCapsId clientName total x7
     ########## ##########  ####### ###  ##############################           | beginDate endDate rowProvider rowFacility providerName x7
fields:
  capsId: { key: true, carry: true }
  provider: { key: true }
  status: { key: true, help: Lists only payments with this status. }
select:
  S: { open: CBPD, help: Show the payment. }
  I: { open: CBPD, inquiry: true, help: Show it for looking only. }
  M: { open: CBPD, help: The same as S. }
