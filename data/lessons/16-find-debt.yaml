title: Look up an employee's debts
app: ABCO
user: AGENCY1
task: An employee with SSN 900-11-0001 asks what they owe. ABCO opens the inquiry menu, and its option 4 lists all the bills under an SSN.
question: What is the number of the bill that is still open?
answers: ['523206608']
solution:
  - { say: ABCO opens the inquiry menu., path: ABCO }
  - { say: Option 4 lists bills by SSN., type: { option: 4 } }
  - { say: Key the SSN. The open bill is the one with a balance., type: { tin: 900110001 } }
