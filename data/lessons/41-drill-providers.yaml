title: 'Drill: key five providers'
app: CAPS
user: WORKER1
task: Key each document as a new provider, as fast as you can without a slip. PROD NEW gives the first empty form and F6 the next; the document shows below it. Then type DONE in PATH.
drill:
  documents: 5
  path: PROD NEW
  table: provider
  record: PROVIDER
  fields:
    name: { label: Name, make: home }
    address: { label: Address, make: street }
    city: { label: City, make: city }
    state: { label: State, make: state }
    zip: { label: ZIP, make: zip }
    taxId: { label: SSN, make: taxId }
