path: WHOS
title: WHO IS SIGNED ON
menu: See who is signed on
about: >
  Everyone who is signed on to this database, by any kind of terminal. The screen and the idle
  minutes are known only for terminals on the same server as yours. To stop someone, revoke them on
  USER.
roles: [ADMIN]
picture: |2
   USER ID: ________                                                              | userId

   TERMINAL USER ID  SIGNED ON        SCREEN   IDLE MIN FROM
   ######## ######## ################ ######## ######## ######################### | terminal who since screen idle from x16
fields:
  userId: { type: name, key: true, help: Lists only this user's terminals. }
  since: { type: moment }
  idle: { type: count }
