path: PAYA
title: PAYMENT APPROVAL
menu: Approve, hold or release payments
about: |
  The payments that wait for someone, oldest first. A supervisor approves; central office then releases, here or on CBPD, where it can also deny.
  A pink payment is INCOMPLETE: it must be balanced on CBPD first. Nobody approves a payment they keyed or changed.
update: [SUPER, CENTRAL]
picture: |2
   STATUS: _  CAPS ID: ________  PROV NO: _______                                 | status capsId provider

   TO SELECT, ENTER A=APPROVE, H=HOLD, U=UNHOLD, R=RELEASE, OR S=SHOW
   S PAY NO    STATUS       CAPS ID  CLIENT                                  TOTAL
     PERIOD                 PROV NO      PROVIDER
   _ ######### # ########## ######## ############################## ##############| sel payNo rowStatus rowStatusText rowCapsId clientName total x7
     ########## ##########  ####### ###  ##############################           | beginDate endDate rowProvider rowFacility providerName x7
fields:
  status: { key: true, help: 'Blank lists all that wait: I, U, H and A.' }
  capsId: { key: true }
  provider: { key: true }
select:
  A: { roles: [SUPER], help: Approve the payment. }
  H: { help: Hold it. This takes back an approval or release. }
  U: { help: Lift the hold. }
  R: { roles: [CENTRAL], help: Release an approved payment for posting. }
  S: { open: CBPD, help: Show the payment. }
