title: CODE LOOKUP
about: >
  The codes that a field takes. S beside one types it into the field; Enter or F3 returns without
  one. Your other typing is kept.
picture: |2
   SCREEN: ########  FIELD: ##############################  ENTER OR F3 RETURNS   | topic subject
   ###############################################################################| help1
   ###############################################################################| help2
   ###############################################################################| present
   TO CHOOSE A CODE, TYPE S BESIDE IT AND PRESS ENTER
   SEL CODE     MEANING
    _  ######## ##################################################################| sel code meaning x13
fields:
  topic: { type: name, key: true }
  subject: { key: true }
  now: { unseen: true }
  present: { colour: yellow }
select:
  S: { help: Type this code into the field. }
