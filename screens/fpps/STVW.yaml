path: STVW
like: HOLD
title: STOP NOTIFICATIONS
menu: See which SF52s were stopped
about: Requests that you once had and that the personnel office has stopped. Viewing a notification deletes it.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR]
select:
  V: { help: View the request's history. The notification is then deleted. }
  D: { help: Delete the notification. }
