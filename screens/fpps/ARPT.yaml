path: ARPT
title: SECURITY REPORTS
menu: Print users, offices, route paths
about: Prints the report to the spool and shows it. RSTA lists it afterwards.
roles: [ADMIN]
guard: false
picture: |2
   REPORT: _ ######################                                               | report reportText

     U USERS AND THEIR ACCESS     O OFFICES     R ROUTE PATHS
fields:
  report: { table: security-report, required: true, help: Which report. }
  reportText: { describes: report }
