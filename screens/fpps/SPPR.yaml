path: SPPR
title: MASS PRINT OF PERSONNEL ITEMS
menu: Notices, SF50s, generated SF52s
about: |
  Your office's lists. An SF50 is here from its approval until two weeks after its release; Y says that it has been printed, and T shows by whom. Notices and generated SF52s are forwarded to the user in TO, or without one to yourself.
picture: |2
   LIST: _ ####################  TO: ________                                     | list listText to
   1 PROBATION  2 WGI  3 SF50S  4 GENERATED SF52S  5 MASS ERRORS  6 TICKLERS
   TO SELECT, ENTER V=VIEW, P=PRINT, F=FORWARD, T=HISTORY OR D=DELETE A WGI NOTICE
   S NUMBER    NAME                                     DATE       STATUS
   _ ######### ######################################## ########## ###############| sel number employeeName rowDate status x7
       ###########################################################################| detail x7
fields:
  list: { table: print-list, key: true, help: Which list. }
  listText: { describes: list }
  number: { type: count }
select:
  V: { help: View it. }
  P: { help: Print it. }
  F: { help: Forward it. }
  T: { help: Its history. }
  D: { help: Delete a WGI notification. }
keys:
  PF6: { action: printAll, legend: F6=PRINT ALL, help: Prints everything on this list. }
