path: TAIN
title: TIME AND ATTENDANCE
menu: Key or correct a T&A
about: |
  One employee's hours for a pay period, by week. It starts as the schedule. Each week's hours, overtime apart, must account for its schedule; hours go by quarters.
  Typing over a paid T&A keys a correction, up to 26 periods back. Nothing is paid until it is released on TARE.
picture: |2
   SSN OR NAME: _______________________  PAY PERIOD: ____ ########################| ssn period dates
   ########################################                                       | employeeName
   ######################################################################         | state

                        WEEK 1  WEEK 2  AVAILABLE
   SCHEDULED            ######  ######                                            | scheduled1 scheduled2

   REGULAR TIME         ______  ______                                            | regular1 regular2
   HOLIDAY              ______  ______                                            | holiday1 holiday2
   ANNUAL LEAVE         ______  ______  #########                                 | annual1 annual2 annualLeft
   SICK LEAVE           ______  ______  #########                                 | sick1 sick2 sickLeft
   LEAVE WITHOUT PAY    ______  ______                                            | unpaid1 unpaid2

   OVERTIME             ______  ______                                            | overtime1 overtime2
fields:
  ssn: { key: true, carry: true, required: true }
  period: { key: true, help: 'As YYPP. Blank means the period that has just ended or, once that is paid, this one.' }
  state: { colour: yellow }
  scheduled1: { type: money }
  scheduled2: { type: money }
  annualLeft: { type: money }
  sickLeft: { type: money }
  regular1: { type: money, label: REGULAR TIME, help: Hours worked in week 1. }
  regular2: { type: money, label: REGULAR TIME, help: Hours worked in week 2. }
  holiday1: { type: money, label: HOLIDAY, help: Paid hours of a federal holiday in week 1. }
  holiday2: { type: money, label: HOLIDAY, help: Paid hours of a federal holiday in week 2. }
  annual1: { type: money, label: ANNUAL LEAVE, help: Hours taken in week 1. }
  annual2: { type: money, label: ANNUAL LEAVE, help: Hours taken in week 2. }
  sick1: { type: money, label: SICK LEAVE, help: Hours taken in week 1. }
  sick2: { type: money, label: SICK LEAVE, help: Hours taken in week 2. }
  unpaid1: { type: money, label: LWOP, help: Scheduled hours of week 1 that are not paid. }
  unpaid2: { type: money, label: LWOP, help: Scheduled hours of week 2 that are not paid. }
  overtime1: { type: money, label: OVERTIME, help: 'Hours of week 1, paid at one and a half times the rate.' }
  overtime2: { type: money, label: OVERTIME, help: 'Hours of week 2, paid at one and a half times the rate.' }
keys:
  PF4: { open: TARE, legend: F4=TARE, roles: [AUT, SC1, SC2, POD], help: The T&As that wait for release. }
