path: OFFC
title: MAINTAIN OFFICE
menu: Offices, their users and access
about: |
  An office, and its users with their data access; a blank limit is no limit. User types are the roles granted on USER. A user's own SSN keeps them from signing their own actions. ARPT lists all the offices.
roles: [ADMIN]
picture: |2
   OFFICE: ______  NAME: ______________________________  TYPE: ___                | officeId officeName kind
   SERVICING SPO: ______  ROUTE PATH: ________                                    | spo route
   TO SELECT, ENTER A=ADD, M=MODIFY OR D=REMOVE FROM THE OFFICE
   S USER     OWN SSN     ORG FROM ORG TO   PLAN GRADES STATION   NOA
   _ ________ ___________ ________ ________ __   __ __  _________ ___             | sel userId ownSsn orgFrom orgTo payPlan gradeFrom gradeTo dutyStation onlyNoa x15
fields:
  officeId: { type: name, key: true, required: true, help: Up to six letters and digits. A new one adds an office. }
  officeName: { type: name, required: true, help: What the office is called. }
  kind: { table: office, required: true, help: What its users do. }
  spo: { type: name, help: The personnel office that a requesting or concurring office sends to. }
  route: { type: name, help: The route path that its requests follow. RPTH keeps them. }
  userId: { type: name, label: USER, required: true, help: A user of USER. Adding one moves them here from any other office. }
  ownSsn: { type: taxId, label: OWN SSN, help: 'The SSN of the user, if they are an employee.' }
  orgFrom: { type: name, label: ORG FROM, help: The lowest organization code they see. }
  orgTo: { type: name, label: ORG TO, help: 'The highest, with all that begin so.' }
  gradeFrom: { type: id, label: GRADE FROM, help: The lowest grade they see. }
  gradeTo: { type: id, label: GRADE TO, help: The highest grade they see. }
  onlyNoa: { type: digits, label: NOA, help: 'The start of the natures of action that they may handle, as 84 for awards.' }
select:
  A: { adds: true, help: Add a user on an empty row. }
  M: { edits: true, help: Change their access. }
  D: { help: Remove them from the office. }
