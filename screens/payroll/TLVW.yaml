path: TLVW
title: TIME AND LEAVE SUMMARY
menu: View time and leave summary
about: An employee's T&As, newest first, with those that a correction has replaced.
picture: |2
   SSN OR NAME: ________________________  ########################################| ssn employeeName
   PP   REGULAR  HOLID ANNUAL   SICK   LWOP OVERTM STATUS      KEYED BY RELEASED
   #### ####### ###### ###### ###### ###### ###### # ######### ######## ########  | rowPeriod regular holiday annual sick unpaid overtime status statusText keyedBy releasedBy x17
fields:
  ssn: { key: true, carry: true, required: true }
  status: { table: time-status }
  statusText: { describes: status }
