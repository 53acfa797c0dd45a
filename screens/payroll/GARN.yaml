path: GARN
title: COMMERCIAL GARNISHMENTS
menu: Enter a garnishment
roles: [AST, SC1, SC2, POD]
about: |
  Together they take at most 25% of disposable pay, less what support takes, in the order in which they were received. A state or local tax levy has no limit.
  One that is received in the last week of a pay period begins in the next.
picture: |2
   SSN OR NAME: ________________________  ########################################| ssn employeeName
   TO SELECT, ENTER A=ADD, M=MODIFY OR RESTART, OR X=STOP
   S CREDITOR                       RECEIVED   FROM TOTAL      AMOUNT    PCT LEVY
   _ ______________________________ __________ ____ __________ _________ __  _    | sel creditor receivedOn period total amount percent levy x8
                                    #######         ##########                    | state balance x8
fields:
  ssn: { key: true, carry: true, required: true }
  creditor: { type: name, required: true, help: Who receives it. }
  receivedOn: { type: date, label: RECEIVED, help: When the order came. Blank means today. }
  period: { label: FROM, help: As YYPP. Blank means as soon as it can. }
  total: { type: money, required: true, help: The whole debt. What is left of it shows below. }
  amount: { help: 'For each period. With no percent either, the most that is allowed.' }
  percent: { type: count, help: Of disposable pay. }
  levy: { table: yes-no, help: Y for a state or local tax levy. Blank means no. }
  balance: { type: money }
select:
  A: { adds: true, help: Add one on an empty row. }
  M: { edits: true, help: 'Change it, or start it again.' }
  X: { help: Stop it. }
