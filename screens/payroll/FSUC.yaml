title: CORRECT A FESI RECORD
roles: [POD]
about: The faulty elements come first, in red. Type M and the right value, or erase it. An amount is in cents, or has its point. The record is applied as soon as it passes.
picture: |2
   DOCUMENT: ########   TO SELECT, ENTER M=MODIFY                                 | shownNo
   ###############################################################################| fault1
   ###############################################################################| fault2
   ###############################################################################| fault3
   S ELEMENT                    POSITIONS VALUE
   _ ########################## ######### ___________________________________     | sel element positions value x14
fields:
  documentNo: { unseen: true, type: id }
  shownNo: { type: count }
  fault1: { colour: yellow }
  fault2: { colour: yellow }
  fault3: { colour: yellow }
  value: { type: name, help: What these positions should hold. }
select:
  M: { edits: true, help: Change it. }
