title: Free a stuck check
app: CHECKS
user: CENTRAL1
task: Comfrey Foster Home has had no check. Find out why on CHKW, and do what it says. The home's SSN is 930-66-0177.
checks:
  - { says: Comfrey Foster Home has its SSN., table: provider, where: { provider: 1504 }, has: { taxId: '930660177' } }
changes: [PROVIDER 1504]
solution:
  - { say: CHKW gives each stuck check's cause and remedy., path: CHKW }
  - { say: Comfrey has no SSN. The remedy is PROD 1504., path: PROD 1504 }
  - { say: Key the SSN and press Enter. The next Financial 2 sends the check., type: { taxId: 930-66-0177 } }
