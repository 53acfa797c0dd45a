path: FSCP
title: FAST COPY SF52
menu: Copy an SF52 or a vacant position
about: |
  Copies an accession, promotion or separation that you hold, once for each SSN, or a number of times without one. A separation needs SSNs.
  With a vacant position instead of a request, it makes that number of requests to establish more like it. Each copy is a request of its own, on CHNG or PROC.
roles: [INI, REQ, AUT, AST, SC1, SC2]
picture: |2
   COPIES WITHOUT AN SSN: __    OR VACANT POSITION TO COPY: _________             | copies position
   SSNS, SEPARATED BY BLANKS:
     _____________________________________________________________________________| ssns1
     _____________________________________________________________________________| ssns2
     _____________________________________________________________________________| ssns3
   ENTER S BESIDE THE REQUEST TO COPY
   S REQUEST   NAME                                     NOA EFFECTIVE
   _ ######### ######################################## ### ##########            | sel requestNo employeeName rowNoa rowDate x11
fields:
  copies: { type: count, label: COPIES, help: Up to 15. }
  ssns1: { type: name, label: SSNS, help: Up to 16 in all. }
  ssns2: { type: name, label: SSNS, help: Up to 16 in all. }
  ssns3: { type: name, label: SSNS, help: Up to 16 in all. }
select:
  S: { help: Copy this request. }
