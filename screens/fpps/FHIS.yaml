title: STATUS AND HISTORY
about: Everything that has happened to a request or a notice, and how long each holder had it. Enter goes on.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, ADMIN]
picture: |2
   ###############################################################################| heading
   ###############################################################################| standing
   DATE       BY       WHAT                                 WITH      FOR
   ########## ######## #################################### ######### ############| rowDate userId what holder heldFor x16
fields:
  subject: { unseen: true }
  number: { unseen: true, type: id }
