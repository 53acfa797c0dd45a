title: Add a client
app: CAPS
user: WORKER1
task: Add this child on CLID. CLID NEW gives an empty form, and a blank CAPS ID takes the next free number.
document: |
  INTAKE FORM (invented)
  Name: WINTERGREEN, POLLY    Born: March 9, 2017
  County: 25                  SSN: 930-55-0142
checks:
  - { says: Polly Wintergreen is on file as the form says., table: client, where: { lastName: WINTERGREEN }, has: { firstName: POLLY, birthDate: 03/09/2017, county: 25, ssn: '930550142' } }
changes: [CLIENT 10000007]
solution:
  - { say: CLID NEW in PATH gives an empty form., path: CLID NEW }
  - say: Key the form. A date may be 3/9/17 or 030917. Then Enter.
    type: { lastName: WINTERGREEN, firstName: POLLY, birthDate: 3/9/17, county: 25, ssn: 930-55-0142 }
