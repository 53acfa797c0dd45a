path: TRLV
title: CLASS LIVE
menu: See who is where and who is stuck
practiceOnly: true
roles: [TRAINER]
about: |
  Where each trainee is; Enter looks again. Those who are stuck come first, in red: three refusals in a row, three hints, or three minutes without a key.
  A message reaches a trainee with their next key.
picture: |2
   CLASS: ____________                                                            | classId
   MESSAGE: ____________________________________________________________          | text
   TO SELECT, ENTER W=WATCH, M=SEND THE MESSAGE OR R=RESET
   S USER ID  NAME               LESSON               SCREEN  PASSED STATE
   _ ######## ################## #################### ####### ###### #############| sel traineeId traineeName lesson atScreen passed state x15
fields:
  classId: { key: true, carry: true }
  text: { help: What to tell them. }
select:
  W: { help: Watch their screen. }
  M: { help: Send them the message. }
  R: { help: Reset their sandbox and end their lesson. Results are kept. }
keys:
  PF5: { action: tellAll, legend: F5=MESSAGE ALL, help: Sends the message to the whole class. }
  PF6: { action: resetAll, legend: F6=RESET ALL, confirm: PRESS F6 AGAIN TO RESET EVERY SANDBOX OF THE CLASS, help: Resets the whole class. }
