version: 1
id: beat-the-paper
chapter: The seller's chair
title: Beat the paper
mode: seller
choose: schedule
schedule: PMNPMN
consistency: 1/3
briefing: >
  Design your own auction for {bidders} bidders who come one at a time. At each step, choose: N
  never sells, P asks the prediction or the best bid so far if higher, and M asks the best bid so
  far. Keep consistency at {consistency} or more, and push robustness as high as it goes. Can you
  pass Three-Phase?
lesson: >
  The best schedule that you can build is Three-Phase itself: watch, then test, then sell.
hints:
  - An early M sells too cheaply, and a late N throws a buyer away. What order does that suggest?
  - Try {answer}.
