title: Grant a role
app: SECURITY
user: ADMIN1
task: The eligibility specialist ELIG1 is to read the audit trail as well. Grant the role AUDITOR on USER.
checks:
  - { says: ELIG1 has the roles AUDITOR and ELIG., table: user, where: { id: ELIG1 }, has: { roles: AUDITOR ELIG, revoked: N } }
changes: [USER ELIG1]
solution:
  - { say: USER and the id show the user's roles., path: USER ELIG1 }
  - { say: G beside AUDITOR grants it., on: { role: AUDITOR }, type: { sel: G } }
