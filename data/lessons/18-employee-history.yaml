title: View an employee on a past date
app: FPPS
user: INIT1
task: A lender asks what Rowan Halvorsen earned on January 1, 2023. EHVW shows an employee as of any date.
question: What was the annual salary on that day?
answers: ['52,205.00']
solution:
  - { say: EHVW takes an SSN or a last name., path: EHVW HALVORSEN }
  - { say: Type the date over AS OF and press Enter., type: { asOf: 01/01/2023 } }
