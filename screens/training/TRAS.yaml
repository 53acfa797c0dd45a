path: TRAS
title: ASSIGN LESSONS
menu: Assign lessons to a class
practiceOnly: true
roles: [TRAINER]
about: A trainee's TRNG lists the assigned lessons first. They may still take the others.
picture: |2
   CLASS: ____________                                                            | classId
   TO SELECT, ENTER A=ASSIGN OR U=UNASSIGN
   S LESSON               SET TITLE
   _ #################### ### ##############################################      | sel lesson assigned title x16
fields:
  classId: { key: true, carry: true }
select:
  A: { help: Assign it. }
  U: { help: Take it back. }
