path: PROS
title: PROVIDER SEARCH
menu: Find a provider
about: >
  Providers in name order. Type the start of a name; case and accents do not matter. Digits find a
  provider number or a tax number.
picture: |2
   NAME OR NUMBER: ______________________________                                 | search
   TO SELECT, ENTER S=SHOW OR P=PAYMENTS.  TO ADD, TYPE PROD NEW
   SEL PROV NO FAC NAME                           CITY
    _  ####### ### ############################## ###############                 | sel provider facility name city x16
fields:
  search: { type: name, key: true, help: 'The start of a name, or a provider or tax number.' }
select:
  S: { open: PROD, help: Show the provider. }
  P: { open: CBPL, help: List the provider's payments. }
