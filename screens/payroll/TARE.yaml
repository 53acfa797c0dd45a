path: TARE
title: RELEASE T&AS
menu: Release T&As to the pay run
roles: [AUT, SC1, SC2, POD]
about: The T&As that are keyed. The pay run pays a released one once its period has ended. COR marks a correction. Nobody releases their own.
picture: |2
   TO SELECT, ENTER R=RELEASE, S=SHOW OR D=DELETE
   S NAME                   PP       REGULAR  HOLID ANNUAL   SICK   LWOP OVERTM
   _ ###################### #### ### ####### ###### ###### ###### ###### ######   | sel employeeName rowPeriod correction regular holiday annual sick unpaid overtime x17
select:
  R: { help: Release it. }
  S: { help: Show it on TAIN. }
  D: { help: Delete it. }
