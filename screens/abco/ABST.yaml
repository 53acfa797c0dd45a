path: ABST
title: STATUS CHANGE
menu: Hold, waive, cancel, override
frame: entry
roles: [NFC]
about: |
  Holds, waivers, hearings, cancellation, override and bankruptcy. Type ? in ACTION for the list. Enter checks it; PF4 posts it.
  A hold stops offset, notices and referral, but not interest or penalty.
picture: |2
   BILL NUMBER __________  ## ################ ##  ############################   | billNo dept debtorId system debtorName
   PRINCIPAL #############  INTEREST ############  BALANCE    #############       | principal interest balance
   PENALTY   #############  ADMIN    ############  REFUNDABLE #############       | penalty admin refundable
   ############################################################################## | standing

   ACTION __ ################################                                     | action actionText
   REASON __________________________________________________________              | reason
   ############################################################################## | effect

   DATE     BY       DO REASON
   ######## ######## ## ##########################################################| notedOn notedBy noted note x8
fields:
  billNo: { key: true, carry: true }
  action: { table: status-action, required: true, help: What to do. }
  actionText: { describes: action }
  effect: { colour: yellow }
  notedOn: { type: date, format: MM/DD/YY }
  noted: { table: status-action, label: DO, help: What was done. }
keys:
  PF4: { action: post, checkFirst: true, legend: PF4 POST, help: Records what Enter has checked. }
