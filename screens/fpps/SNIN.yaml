path: SNIN
like: INIT
title: INITIATE SF52 IN THE SPO
menu: Initiate an SF52 in the SPO
about: |
  As INIT, for a request that begins in the personnel office and so needs no authorizer. Its date may be in the past.
guard: false
