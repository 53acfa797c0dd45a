path: MENU
title: MAIN MENU
about: >
  The commands you may use. Type one in PATH, on this or any other screen, and press Enter. Most
  take keys, as in CBPD 1234; without them, the client or payment you last saw carries over.
picture: |2
   TYPE A COMMAND IN PATH, OR S BESIDE IT, AND PRESS ENTER
   SEL PATH     SCREEN                          USE IT TO
    _  ######## ############################### ##################################| sel command title purpose x17
select:
  S: { help: Go to this screen. }
