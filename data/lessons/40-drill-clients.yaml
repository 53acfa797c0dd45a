title: 'Drill: key five clients'
app: CAPS
user: WORKER1
task: Key each document as a new client, as fast as you can without a slip. CLID NEW gives the first empty form and F6 the next; the document shows below it. Then type DONE in PATH.
drill:
  documents: 5
  path: CLID NEW
  table: client
  record: CLIENT
  fields:
    lastName: { label: Last name, make: surname }
    firstName: { label: First name, make: firstName }
    birthDate: { label: Born, make: birthDate }
    county: { label: County, make: county }
    ssn: { label: SSN, make: taxId }
