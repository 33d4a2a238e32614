# yaml-language-server: $schema=../schema/level.schema.json
version: 1
id: beat-the-paper
chapter: The seller's chair
title: Beat the paper
mode: seller
choose: schedule
schedule: PMNPMN
consistency: 1/3
briefing: >
  Three-Phase's inventors claim that no schedule of prices does better. Try, with {bidders} bidders
  who come one at a time. N never sells. M asks the best bid so far. P asks the prediction, if
  higher. Consistency is the chance of getting the top value with a right prediction. Robustness is
  the chance of getting the second value with the worst one.
lesson: >
  The best schedule that you can build is Three-Phase itself: watch, then test, then sell.
hints:
  - An early M sells too cheaply, and a late N throws a buyer away. What order does that suggest?
  - Try {answer}.
