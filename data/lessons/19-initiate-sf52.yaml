title: Initiate a promotion
app: FPPS
user: INIT1
task: Initiate this request on INIT, and send it to the authorizer, AUTH1. White fields are required.
document: 'Promote (702) 900110001 to position 100001101, effective 01/25/2026.'
checks:
  - { says: The promotion is with AUTH1., table: fpps_request, where: { noa: 702, status: P }, has: { ssn: 900110001, position: 100001101, effectiveOn: 01/25/2026, holder: AUTH1 } }
changes: [SF52 260000011]
solution:
  - { say: INIT and the SSN begin a request., path: INIT 900110001 }
  - { say: Key the nature of action and the date., type: { noa: 702, effectiveOn: 01/25/2026 } }
  - { say: A promotion needs only the new position. Enter goes forward., type: { position: 100001101 } }
  - { say: Option F sends it unsigned to the name in TO., type: { option: F } }
