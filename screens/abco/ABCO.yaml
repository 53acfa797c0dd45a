path: ABCO
aliases: [ABCOINQ]
title: ABCOINQ MAIN MENU
menu: Look up debts (ABCOINQ)
frame: menu
guard: false
about: >
  Type an option number and press Enter. Without a debtor number, start with option 4. On any
  inquiry screen, type ? over a code and press Enter to see what it means.
picture: |2
                         U.S.D.A. - NATIONAL FINANCE CENTER

       ***   ****    ****   ***
      *   *  *   *  *      *   *              ADMINISTRATIVE BILLINGS AND
      *****  ****   *      *   *              COLLECTIONS - INQUIRY SYSTEM
      *   *  *   *  *      *   *
      *   *  ****    ****   ***                 FOR AUTHORIZED USE ONLY

                                 ABCOINQ MAIN MENU

                CHOOSE AN OPTION FOR ACCESSING THE ABCO DATABASE: _               | option

                1.  DEBTOR INFORMATION (BY DEBTOR ID)
                2.  RECEIVABLE INFO (BY DEBTOR ID AND BILL NUMBER)
                3.  COLLECTIONS (BY CHECK ID)
                4.  EMPLOYEE INDEBTEDNESS (BY SOCIAL SECURITY NUMBER)
                5.  CLAIMS INFORMATION (BY CLAIM NUMBER) {NFC USE ONLY}
                6.  TOP INFORMATION (BY TAX-ID NUMBER) {NFC USE ONLY}

   ENTER: SEND                                                        CLEAR: EXIT
fields:
  option: { table: menu-option, label: OPTION, required: true, help: A number from 1 to 6. }
