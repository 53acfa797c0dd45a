title: VIEW A FORM
about: A notice or an SF50, as it prints. Enter goes on.
roles: [INI, REQ, AUT, AST, SC1, SC2, ADMIN]
picture: |2
   ###############################################################################| text x19
fields:
  subject: { unseen: true }
  number: { unseen: true, type: id }
