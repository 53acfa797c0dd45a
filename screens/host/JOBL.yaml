path: JOBL
title: JOB LOG
about: The log of one run. STOPPED means it was ended from outside; running the job again finishes its work.
roles: [BATCH]
picture: |2
   RUN NO: _______  JOB: ##############  RUN DATE: ##########  STATUS: ########   | runNo job runDate status
   BY: ########  STARTED: ################  ENDED: ################               | userId startedAt endedAt

   ###############################################################################| text x16
fields:
  runNo: { type: id, key: true, help: Runs of all jobs are numbered in one series. }
  runDate: { type: date }
  startedAt: { type: moment }
  endedAt: { type: moment }
