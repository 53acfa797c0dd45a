title: Find a client and their payments
app: CAPS
user: WORKER1
task: |
  A foster parent calls about Noor Mulberry. Find the child by name with CLIS, and then the child's payments with CBPL. The client that you last looked at carries over to the next command.
question: What is the number of Noor Mulberry's payment?
answers: ['3207']
hints:
  - A command takes keys, as in CLIS MULBERRY.
solution:
  - { say: CLIS finds a client by the start of the name., path: CLIS MULB }
  - { say: S beside the child opens the record., type: { sel: S } }
  - { say: CBPL now lists this client's payments., path: CBPL 1607 }
