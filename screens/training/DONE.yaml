path: DONE
title: FINISH THE LESSON
about: Enter grades what is saved in the records. F3 goes back to the work.
guard: false
picture: |2

   ###############################################################################| question1
   ###############################################################################| question2

   ####### ________________________________________                               | prompt answer
fields:
  answer: { label: ANSWER, help: What you read off the screens. }
