path: CHKC
title: BATCH CALENDAR
menu: See which batch runs on which day
about: |
  The weekdays of one month, as in CHKC 5 2024. The job checks-daily runs what a day has.
  Federal holidays are closed. Central office can close another day, or open a closed one; the runs move to suit.
update: [CENTRAL]
picture: |2
   MONTH: __  YEAR: ____                                                          | month year
   CLOSE THE DAY: __________  BECAUSE: ______________________________             | closeOn why
   OPEN THE DAY:  __________                                                      | openOn
   MONDAY          TUESDAY         WEDNESDAY       THURSDAY        FRIDAY
   ############### ############### ############### ############### ###############| monday tuesday wednesday thursday friday x15
fields:
  month: { type: count, key: true, help: 1 to 12. Blank means this month. }
  year: { type: count, key: true, help: Four digits. Blank means this year. }
  closeOn: { type: date, help: A day on which the office does not work. }
  why: { type: name, help: What the holiday is. }
  openOn: { type: date, help: A holiday on which the office works after all. }
