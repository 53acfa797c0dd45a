path: AWCG
title: CHANGE ALTERNATIVE WORK SCHEDULE
menu: Change an alternative schedule
about: The two weeks must add up to the employee's hours for a pay period. Changing those takes an SF52.
roles: [INI, REQ, AUT]
picture: |2
   SSN OR NAME: ________________________  EFFECTIVE: __________                   | ssn effectiveOn
   ########################################                                       | employeeName
   SCHEDULE: # ############  HOURS: ##                                            | schedule scheduleText hours

   AWS: _ ########  WEEK 1: __  WEEK 2: __                                        | aws awsText week1 week2
fields:
  ssn: { key: true, carry: true, required: true }
  effectiveOn: { key: true, help: Best the first day of a pay period. Blank means today. }
  aws: { required: true }
  week1: { required: true }
  week2: { required: true }
