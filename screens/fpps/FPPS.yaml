path: FPPS
title: FEDERAL PERSONNEL AND PAYROLL
menu: Personnel and payroll commands
under: MENU
about: |
  Your commands, and how many items wait for you in each. Those with items come first.
  On every FPPS screen a white field is required, a pink one optional, a turquoise one protected, and a red one wrong. Enter goes forward.
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR, POD, ADMIN]
picture: |2
   OFFICE: ###### ##############################                                  | officeId officeName
   ###############################################################################| bulletin
   TYPE A COMMAND IN PATH, OR S BESIDE IT
   SEL WAITING COMMAND USE IT TO
    _  ####### ####    ##################################                         | sel waiting command purpose x15
fields:
  waiting: { type: count }
  bulletin: { colour: yellow }
select:
  S: { help: Go to this command. }
