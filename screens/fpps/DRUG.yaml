path: DRUG
title: DRUG TEST FILE
menu: See who is subject to drug tests
about: The employees whose positions are designated for testing, by position.
picture: |2
   NAME                                     SSN       POSITION  CODE
   ######################################## ######### ######### # ##############  | employeeName rowSsn position drugTest drugTestText x18
