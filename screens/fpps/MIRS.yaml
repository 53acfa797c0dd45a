path: MIRS
title: MANAGEMENT INFORMATION REPORTS
menu: Run a management report
about: A report covers your data access. It prints now, or in the job fpps-daily; RSTA shows how it stands.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
guard: false
picture: |2
   REPORT: ____ ############################                                      | report reportText
   AS OF:  __________                                                             | asOf
   ORG:    ________                                                               | org
   WHEN:   _ #########                                                            | when whenText

     ROST EMPLOYEE ROSTER              GRAD STRENGTH AND SALARY BY GRADE
     WGID WITHIN-GRADE INCREASES DUE   VACA VACANT POSITIONS
     AGED OPEN SF52S BY AGE
fields:
  report: { table: report, required: true, help: Which report. }
  reportText: { describes: report }
  org: { help: 'An organization code, or its start. Blank means all.' }
  when: { table: when, required: true, help: Choose overnight for a large office. }
  whenText: { describes: when }
