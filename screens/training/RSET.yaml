path: RSET
title: START OVER
about: Puts your sandbox back as it began. Your results are kept.
guard: false
picture: |2

   PRESS ENTER TO DROP ALL THAT YOU HAVE KEYED HERE, OR F3 TO KEEP IT.
