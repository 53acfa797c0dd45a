title: From a corrected T&A to a bill
app: PAYROLL
user: PAYROLL1
task: |
  Marit Okonkwo (900120002) was paid in full for pay period 2524, but took 8 hours of week 1 without pay. Key the correction and release it.
  Then type DATE 1 in PATH: the pay run is tomorrow. LEVW then shows what ABCO bills.
checks:
  - { says: The run has taken the correction., table: payroll_time, where: { employeeId: 2, period: 11/30/2025, status: P }, has: { regular1: '32.00', unpaid1: '8.00', regular2: '40.00' } }
  - { says: ABCO has the bill., table: abco_bill, where: { origin: PAYE, kind: SAL } }
changes: [TIME *, PAY *, BILL *, DEBTOR *]
solution:
  - { say: TAIN with the period shows the T&A that was paid., path: TAIN 900120002 2524 }
  - { say: Type the right hours over it., type: { regular1: 32, unpaid1: 8 } }
  - { say: F4 goes to TARE., key: PF4 }
  - { say: R beside the correction releases it., on: { correction: COR }, type: { sel: R } }
  - { say: DATE 1 moves on to the day of the pay run., path: DATE 1 }
  - { say: 'The overpayment is billed, not taken from this pay.', path: LEVW 900120002 }
