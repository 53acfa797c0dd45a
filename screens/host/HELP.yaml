path: HELP
title: HELP
about: >
  Explains a screen and its fields. Enter or F3 returns to that screen with your typing kept.
picture: |2
   SCREEN: ########  FIELD: ##############################  ENTER OR F3 RETURNS   | topic subject

   ###############################################################################| text x17
fields:
  topic: { type: name, key: true }
  subject: { key: true }
