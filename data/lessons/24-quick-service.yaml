title: Advance pay with a QSR
app: PAYROLL
user: SPO2
task: The T&A of Abe Thistlewood (900120004) for pay period 2526 is late. Advance him the usual 70% of 80 hours on QSRA.
checks:
  - { says: One QSR is paid., table: payroll_qsr, where: { ssn: '900120004' }, has: { status: P, period: 12/28/2025, amount: '1,600.00' } }
changes: [QSR 1, RECEIPT 1]
solution:
  - { say: QSRA takes the SSN and the pay period., path: QSRA 900120004 2526 }
  - { say: A blank amount takes the usual one. Enter checks it. }
  - { say: F4 pays it., key: PF4 }
