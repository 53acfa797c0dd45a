path: AR00110
title: DEBTOR RECORD
about: The name and address behind a debtor number.
picture: |2
            DEBTOR NO __ ________________ __                                      | dept debtorId system

            DEBTOR NAME #####################################                     | debtorName
            DEBTOR TYPE #                                                         | debtorType

            DEBTOR ADDRESS ###################################                    | address1
                           ###################################                    | address2
                           ###################################                    | cityLine






            CLEAR, EXIT INQUIRY
            PF1 MENU SCREEN               PF2 RECEIVABLE RECORD
                                          PF10 CLAIM RECORD
fields:
  dept: { key: true, carry: true }
  debtorId: { key: true, carry: true }
  system: { key: true, carry: true }
keys:
  PF2: { action: receivable, help: The debtor's first bill. }
  PF10: { action: claim, roles: [CLAIMS], help: The debtor's first claim. }
