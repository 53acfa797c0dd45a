path: AR00160
title: COLLECTIONS BY CHECK-ID
guard: false
about: Finds the collection, or the adjustment, that has a check id.
picture: |2
                        CHECK-ID NO __________                                    | checkId










         ENTER, COLLECTION       CLEAR, EXIT INQUIRY       PF1 MENU SCREEN
fields:
  checkId: { type: digits, label: CHECK-ID NO, required: true, help: 'The date of the check as YYMMDD, then the last four digits of its number.' }
