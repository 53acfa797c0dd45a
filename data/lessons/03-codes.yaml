title: Help, codes and function keys
app: BASICS
user: WORKER1
task: |
  F1 explains the screen, and the field that the cursor is in. A ? typed in a field, then Enter, lists its codes. F7 and F8 turn pages, and F3 goes back.

  Show payment 3207, type ? in the SVC CODE of its first line, and find the code for respite care.
question: What is the service code for respite care?
answers: [SRES1]
solution:
  - { say: Type CBPD 3207 in PATH and press Enter., path: CBPD 3207 }
  - { say: 'Tab to SVC CODE, type ? and press Enter. Nothing is changed by it.', type: { service: '?' } }
