path: JOBS
title: BATCH JOBS
menu: Run a job and read its log
about: >
  Runs a batch job. A job can be run again at any time: it never does the same work twice. On
  practice data, a run date after the business date moves the business date there.
roles: [BATCH]
picture: |2
   RUN DATE: __________                                                           | runDate
   TO SELECT, ENTER R=RUN OR L=LOG OF THE LAST RUN
   SEL JOB            WHAT IT DOES                             LAST RUN   STATUS
    _  ############## ######################################## ########## ########| sel name title lastDate status x16
fields:
  runDate: { type: date, required: true, help: The job works as of this date. }
  lastDate: { type: date }
select:
  R: { help: Run this job. }
  L: { open: JOBL, help: Show the log of its last run. }
