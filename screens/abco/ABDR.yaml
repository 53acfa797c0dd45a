path: ABDR
title: DEBTOR MAINTENANCE
menu: Add or change a debtor
frame: entry
roles: [NFC]
about: |
  Shows a debtor, or adds one whose number is new. Enter saves.
  A debtor who leaves the payroll gets a demand notice for each open bill. Health premiums are not billed during non-pay status.
picture: |2
   DEBTOR NUMBER __ ________________ __      IN THE AUDIT TRAIL: ################ | dept debtorId system auditName

   LAST NAME.... ________________________  FIRST ________________  INITIAL _      | lastName firstName initial
   ALIAS........ ______________________________                                   | alias
   DEBTOR TYPE.. _ ##################                                             | debtorType debtorTypeText

   ADDRESS...... ___________________________________                              | address1
                 ___________________________________                              | address2
   CITY......... ____________________  STATE __  ZIP __________                   | city state zip

   AGENCY....... __    PERSONNEL OFFICE ____                                      | agency office
   STANDING..... _ ##################                                             | standing standingText
   DISPOSABLE PAY _________  (ESTIMATE FOR ONE PAY PERIOD)                        | disposablePay
fields:
  dept: { key: true, carry: true }
  debtorId: { key: true, carry: true }
  system: { key: true, carry: true }
  lastName: { type: name, required: true, help: 'Or the name of a business. The whole name takes up to 28 characters.' }
  firstName: { type: name, help: Blank for a business. }
  initial: { type: name, help: The middle initial. }
  alias: { type: name, help: A trade name or another name used. }
  debtorType: { required: true }
  debtorTypeText: { describes: debtorType }
  address1: { type: name, label: ADDRESS, required: true, help: Where notices go. }
  address2: { type: name, label: ADDRESS LINE 2, help: 'A second line, if needed.' }
  city: { type: name, required: true, help: The town or city. }
  state: { type: name, required: true, help: Two letters. }
  zip: { type: name, required: true, help: 'Five digits, or five and four with a dash.' }
  agency: { type: name, required: true, help: The two-character code of the debtor's agency. }
  office: { type: digits, label: PERSONNEL OFFICE, help: The office that gets the report of suspended debts. }
  standing: { table: standing, required: true, help: Whether there is pay to offset. }
  standingText: { describes: standing }
  disposablePay: { type: money, help: 'For notices and agreements. The pay run offsets against the real figure.' }
keys:
  PF6: { action: new, legend: PF6 NEW, help: An empty form. }
  PF9: { open: AR00110, legend: PF9 DEBTOR INFO, help: This debtor in ABCOINQ. }
