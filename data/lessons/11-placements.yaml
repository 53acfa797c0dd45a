title: Read a child's placements
app: ACTS
user: WORKER1
task: ZPLA lists a child's placements. Look at DCN 10000001.
question: On what date did the child's present placement begin?
answers: [11/21/2025]
solution:
  - { say: ZPLA 10000001 lists the placements; the present one has no end., path: ZPLA 10000001 }
