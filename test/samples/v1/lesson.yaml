version: 1
title: Week three
seconds: 60                    # for each round; leave it out, or use 0, for no timer
rounds:
  - shade-your-bid             # a shipped level, with all its rounds
  - level: table-of-liars
    only: 1                    # just this round of it
    repeat: 3                  # dealt afresh each time
    table: 8                   # up to 8 students in one market; "class" seats everyone together
  - level: level.yaml  # a level of your own, beside this file
    seconds: 120
