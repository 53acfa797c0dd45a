title: Key and release a T&A
app: PAYROLL
user: PAYROLL1
task: Key this time sheet on TAIN, and release it on TARE. Leave the other T&As alone.
document: |
  TIME SHEET (invented)  Abe Thistlewood, 900120004, pay period 2526
  Week 1: 32 regular, 8 holiday    Week 2: 36 regular, 4 sick, 2.5 overtime
checks:
  - { says: The T&A is released as the sheet says., table: payroll_time, where: { employeeId: 4, period: 12/28/2025 }, has: { status: R, regular1: '32.00', holiday1: '8.00', regular2: '36.00', sick2: '4.00', overtime1: '0.00', overtime2: '2.50' } }
changes: [TIME 4]
hints:
  - The form starts as the schedule. Change only what differs.
solution:
  - { say: TAIN and the SSN open the period that has just ended., path: TAIN 900120004 }
  - { say: Change week 2 and press Enter., type: { regular2: 36, sick2: 4, overtime2: '2.5' } }
  - { say: F4 goes to TARE., key: PF4 }
  - { say: R beside Thistlewood releases it., on: { employeeName: 'THISTLEWOOD, ABE' }, type: { sel: R } }
