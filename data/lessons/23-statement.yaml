title: Read a leave and earnings statement
app: PAYROLL
user: PAYROLL1
task: Ines Valderrama (900120003) asks about her pay for period 2525. LEVW shows a statement.
question: How much was withheld for support in that period?
answers: ['310.00']
solution:
  - { say: LEVW takes the SSN and the pay period., path: LEVW 900120003 2525 }
