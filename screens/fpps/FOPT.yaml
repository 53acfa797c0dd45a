title: SF52 OPTIONS
about: |
  What to do with the request. Without an option, Enter keeps it and goes on.
  TO starts as the next name on the route path; S beside a name on the forwarding list takes that one instead. A return goes to the last holder unless TO names another.
  You sign as what you are: requester, authorizer, concurrer, reviewer (SC1) or approver (SC2).
roles: [INI, REQ, AUT, AST, SC1, SC2, CON, VWR]
guard: false
picture: |2
   REQUEST: #########  ########  ### ##############################  ##########   | requestNo statusText noa noaText effectiveOn
   ###############################################################################| employeeName
   ###############################################################################| signatures

   OPTION: _ #################  TO: ________  RIPPLE: _                           | option optionText to ripple
   REASON OR NOTE: ____________________________________________________________   | note
   ###############################################################################| options1
   ###############################################################################| options2
   ###############################################################################| options3
   ###############################################################################| options4
   FORWARDING LIST
    _  ######## ############################## ###### ###################         | sel userId userName officeId userTypes x8
fields:
  request: { unseen: true, type: id }
  chosen: { unseen: true }
  option: { table: option, help: One of those listed below. }
  optionText: { describes: option }
  ripple: { table: yes-no, help: Y agrees that a release changes or cancels the employee's later actions too. }
  note: { type: name, label: REASON OR NOTE, help: 'A hold, a stop and a return need a reason. Everyone who has the request can read it.' }
select:
  S: { help: Send it to this user. }
