path: DATE
title: MOVE YOUR DATE ON
about: Moves the date of your sandbox forward, by a year at most, and runs each day's jobs on the way. DATE 3 in PATH is three days, and DATE * 1 is one month.
picture: |2

   MOVE ON BY DAYS: ___  AND MONTHS: __                                           | days months

   THE JOBS THAT FALL DUE RUN ON THEIR DAYS. JOBS HAS THEIR LOGS.
fields:
  days: { type: count, key: true, label: DAYS, help: How many days. }
  months: { type: count, key: true, label: MONTHS, help: How many months. }
