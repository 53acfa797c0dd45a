path: TRNG
title: LESSONS
menu: Take a lesson on your own copy
practiceOnly: true
about: |
  Each lesson runs the real system on a private copy of the practice data, so nothing that you do can do harm. Any correct route passes.
  Show me plays the solution. Guide me lets you key it, with a hint after a wrong turn. Test me gives no hints. F6 opens your own sandbox, which keeps what you key until you reset it.
  Inside, type in PATH: TASK to read the task again, HINT, DONE to be graded, ROLE to become another user, DATE to move the date on, RSET to start over, or TRNG to come back here.
guard: false
picture: |2
   PRESS ENTER TO BE GUIDED THROUGH YOUR NEXT LESSON, OR TYPE BESIDE A LESSON
   S=SHOW ME, G=GUIDE ME, T=TEST ME OR R=LAST RESULT, AND THEN PRESS ENTER
   S LESSON                                         SYSTEM   SET PROGRESS    BEST
   _ ############################################## ######## ### ########### #### | sel title app assigned progress score x14
   SEED FOR A DRILL, IF YOUR TRAINER GIVES ONE: _________                         | seed
   ###############################################################################| told
fields:
  told: { colour: yellow }
  seed: { type: count, label: SEED, help: The same seed gives the same documents. Blank gives fresh ones. }
select:
  S: { help: 'Show me: the solution plays, with its explanation.' }
  G: { help: 'Guide me: you key, with hints.' }
  T: { help: 'Test me: no hints.' }
  R: { help: Your last result. }
keys:
  PF6: { action: sandbox, legend: F6=MY SANDBOX, help: Practice freely on your own copy. }
