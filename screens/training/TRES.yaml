title: LESSON RESULT
about: How an attempt went. Refused entries are the keys that the system answered with an error. Enter goes on.
picture: |2
   ###############################################################################| title
   ######## ##########  SCORE: ###  PASS MARK: ###  ##########                    | userId modeText score passMark verdict
   TIME: ########  ATTENTION KEYS: #####  REFUSED ENTRIES: #####  HINTS: #####    | time keyCount refusals hints
   ###############################################################################| drill

   ###############################################################################| text x14
fields:
  attemptNo: { unseen: true }
  passMark: { type: count }
  keyCount: { type: count }
  refusals: { type: count }
  hints: { type: count }
  verdict: { colour: yellow }
