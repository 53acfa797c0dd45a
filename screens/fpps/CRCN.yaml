path: CRCN
title: CORRECT/CANCEL SF52
menu: Correct or cancel an action
about: |
  The employee's released actions. A correction (002) or cancellation (001) is a request of its own, which is approved and released like any other. It then ripples through the later actions.
  To correct an SSN or a birth date, correct the latest action.
picture: |2
   SSN OR NAME: ________________________ ######################################## | ssn employeeName
   TO SELECT, ENTER C=CORRECT OR X=CANCEL
   S EFFECTIVE  NOA                                GRADE/STEP     SALARY REQUEST
   _ ########## ### ############################## ########## ########## #########| sel rowDate rowNoa actionText gradeStep rowSalary requestNo x16
fields:
  ssn: { key: true, carry: true, required: true }
  rowSalary: { type: money }
select:
  C: { help: Correct this action. }
  X: { help: Cancel it. }
