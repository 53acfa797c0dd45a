title: 'First steps: PATH, and reading a screen'
app: BASICS
user: WORKER1
task: |
  Every screen has a field called PATH at its bottom right, and the cursor usually waits there. You type a command in it and press Enter. Nothing is sent until you do.

  1. Press Enter now, to leave this page.
  2. Type CBPD 1234 and press Enter. That shows payment 1234.
  3. Read its TOTAL, at the top right.
  4. Type DONE and press Enter, then type the total and press Enter.
question: What is the TOTAL of payment 1234?
answers: ['543.60']
hints:
  - If the cursor is elsewhere, press Tab until it is in PATH.
solution:
  - { say: Type CBPD 1234 and press Enter., path: CBPD 1234 }
