title: Move a child on the SS-61
app: ACTS
user: WORKER1
task: Key this move on the SS-61 (ZACT). A change keys only what is new. F8 turns the form's pages, and Shift+F1 saves it.
document: |
  SS-61 CHANGE, DCN 10000006: action C, placement code 1, begun 01/12/2026
  Reason 08, mode 4, visit Y. Vendor 2003 CEDARMERE, type RHO, family 3
checks:
  - { says: The child is with vendor 2003 from 01/12/2026., table: acts_placement, where: { capsId: 10000006, lineNo: 2 }, has: { beginDate: 01/12/2026, vendor: 2003, type: RHO, reason: '08' } }
changes: [CASE 10000006, CLIENT 10000006, TRUST 10000006, DRAFT *]
hints:
  - The placement is on the third page.
solution:
  - { say: ZACT 10000006 opens the child's form., path: ZACT 10000006 }
  - { say: Action C is a change. F8 turns the page., type: { action: C }, key: PF8 }
  - { say: Nothing changes on this page. F8 again., key: PF8 }
  - say: Key the new placement from the document, and save with Shift+F1.
    type: { placementCode: 1, beginDate: 01/12/2026, reason: '08', placementMode: 4, visit: Y, vendor: 2003, vendorName: CEDARMERE, type: RHO, family: 3 }
    key: PF13
