path: INIT
title: INITIATE SF52
menu: Initiate an SF52
about: |
  Name the employee, the nature of action and its date. Enter gives the request its number and goes on to the form. For an appointment, type the new employee's SSN.
roles: [INI, REQ, AUT]
guard: false
picture: |2
   SSN OR NAME: ________________________ ######################################## | ssn employeeName

   NATURE OF ACTION: ___ ##############################                           | noa noaText
   EFFECTIVE DATE:   __________                                                   | effectiveOn

   COMMON NATURES OF ACTION (TYPE ? IN THE FIELD FOR ALL)
     101 APPOINTMENT     702 PROMOTION       721 REASSIGNMENT   840 AWARD
     781 WORK SCHEDULE   460 LWOP            292 RETURN TO DUTY
     893 WITHIN-GRADE    317 RESIGNATION     302 RETIREMENT
fields:
  ssn: { key: true, required: true }
  noa: { required: true }
  effectiveOn: { required: true }
