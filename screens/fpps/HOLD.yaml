path: HOLD
title: HOLD NOTIFICATIONS
menu: See which SF52s were put on hold
about: Requests that you once had and that the personnel office has put on hold. Viewing a notification deletes it.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR]
picture: |2
   TO SELECT, ENTER V=VIEW OR D=DELETE
   S REQUEST   NAME                                     NOA DATE       BY
   _ ######### ######################################## ### ########## ########   | sel requestNo employeeName rowNoa rowDate sender x8
               ############################################################       | reason x8
select:
  V: { help: View the request's history. The notification is then deleted. }
  D: { help: Delete the notification. }
