title: GREENPATH SIGN-ON
about: >
  Type your user id and password, then press Enter. Three wrong passwords in a row revoke the
  user id until an administrator resets it.
picture: |2


                                 G R E E N P A T H

                 TYPE YOUR USER ID AND PASSWORD, THEN PRESS ENTER.
            TAB GOES TO THE NEXT FIELD; A FULL FIELD DOES SO BY ITSELF.

                    USER ID:  ________                                            | userId
                    PASSWORD: ________________________________________            | password


         ######################################################################   | hint

                    ########################################                      | user1
                    ########################################                      | user2
                    ########################################                      | user3
                    ########################################                      | user4
                    ########################################                      | user5
       ########################################################################## | newcomer
fields:
  userId: { type: name, required: true, help: The id your security administrator gave you. }
  password: { type: password, required: true, help: It does not show as you type. Upper and lower case differ. }
  hint: { colour: yellow }
  newcomer: { colour: green }
keys:
  PF3: { action: exit, legend: F3=EXIT, help: Closes the terminal. }
