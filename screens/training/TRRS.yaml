path: TRRS
title: CLASS RESULTS
menu: Read results and replay attempts
practiceOnly: true
roles: [TRAINER]
about: The class's attempts, newest first. greenpath train results exports them.
picture: |2
   CLASS: ____________  TRAINEE: ________                                         | classId traineeId
   TO SELECT, ENTER S=SHOW THE RESULT OR R=REPLAY
   S ATTEMPT USER ID  LESSON               MODE       SCORE OUTCOME        TIME
   _ ####### ######## #################### ########## ##### ########## ########   | sel attemptNo userId lesson modeText score verdict time x16
fields:
  classId: { key: true, carry: true }
  traineeId: { type: name, key: true, help: One trainee. Blank lists all. }
select:
  S: { open: TRES, help: Show the result. }
  R: { help: Replay it screen by screen. }
