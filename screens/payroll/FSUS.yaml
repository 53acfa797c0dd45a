path: FSUS
title: FESI SUSPENSE
menu: Correct rejected FESI records
roles: [POD]
about: The imported records that failed an edit, each with its first fault. Every pay run tries them again, and then drops those of batches 67XX.
picture: |2
   TO SELECT, ENTER S=CORRECT OR D=DELETE
   S DOCUMENT TYPE BATCH SSN       RECEIVED   FAULTS
   _ ######## ###  ####  ######### ########## ###### ###########################  | sel documentNo type batch lastFour receivedOn faults fate x8
     ############################################################################ | fault x8
fields:
  documentNo: { type: count }
  receivedOn: { type: date }
  faults: { type: count }
  fault: { colour: yellow }
select:
  S: { help: Correct it. }
  D: { help: Delete it. }
