path: TASK
title: YOUR TASK
overlay: true
about: The task of the lesson, and its source document. Enter gives your screen back, with what you had typed on it.
picture: |2
   ###############################################################################| text x19
