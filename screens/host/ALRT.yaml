path: ALRT
title: ALERTS
menu: Read your alerts
about: Your alerts, newest first. An alert stays until you clear it.
picture: |2
   TO SELECT, ENTER S=SHOW THE RECORD OR C=CLEAR THE ALERT
   S DATE       ALERT
   _ ########## ##################################################################| sel raisedOn text x17
fields:
  raisedOn: { type: date }
select:
  S: { help: Show the record that the alert is about. }
  C: { help: Clear the alert. }
