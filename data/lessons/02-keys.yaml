title: Tab, typing over, and saving
app: BASICS
user: WORKER1
task: |
  Tab moves to the next field and Shift+Tab to the one before. Typing replaces only what it covers, and End erases the rest of the field. Enter saves. If something is wrong, the field turns red and your typing stays.

  Provider 1054 has moved. Show it with PROD 1054, key the new address, and save it. Then type DONE in PATH.
document: |
  CHANGE OF ADDRESS   Provider 1054
  New address: 8 ELM ST, BUTTE, MT
checks:
  - { says: The address is 8 ELM ST in BUTTE., table: provider, where: { provider: 1054 }, has: { address: 8 ELM ST, city: BUTTE, state: MT, name: FINKLE FOSTER HOME } }
changes: [PROVIDER 1054]
hints:
  - The old address is longer than the new one. Press End after typing, to erase what is left.
solution:
  - { say: Type PROD 1054 in PATH and press Enter., path: PROD 1054 }
  - { say: 'Tab to ADDRESS and CITY, type over each and press End. Then Enter.', type: { address: 8 ELM ST, city: BUTTE } }
