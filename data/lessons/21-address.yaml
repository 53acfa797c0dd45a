title: Change an employee's address
app: FPPS
user: SPO1
task: Key this change of mailing address on ADCG. The old address will end the day before.
document: 'From 02/01/2026, SSN 900120011 lives at 77 ASPEN WAY, GOLDEN, CO 80401.'
checks:
  - { says: The new address holds from 02/01/2026., table: fpps_record, where: { employeeId: 11, type: MAIL, endDate: '' }, has: { beginDate: 02/01/2026, address: 77 ASPEN WAY, city: GOLDEN, zip: 80401 } }
  - { says: The old one ends the day before., table: fpps_record, where: { employeeId: 11, type: MAIL, endDate: 01/31/2026 } }
changes: [EMPLOYEE 11]
solution:
  - { say: ADCG and the SSN list the addresses., path: ADCG 900120011 }
  - { say: C beside the mailing address changes it., on: { rowType: MAIL }, type: { sel: C } }
  - { say: Key the new effective date and the address., type: { beginDate: 02/01/2026, address: 77 ASPEN WAY, city: GOLDEN, zip: 80401 } }
