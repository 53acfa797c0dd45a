path: HINT
like: TASK
title: HINTS
overlay: true
about: Each time you ask, you get one hint more. Enter gives your screen back, with what you had typed on it.
