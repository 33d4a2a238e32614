# From sealed bids to Three-Phase, and then breaking it. The teacher's guide has timings and questions.
version: 1
title: Truthful online auctions (50 minutes)
seconds: 75
rounds:
  - level: guessing-game
    only: [1, 2]
    table: 3
    briefing: >
      One item is for sale, by sealed bids. The highest bid wins and pays what it bid. If you win, you keep
      what the item is worth to you minus the price. Your rivals are your classmates. What will you bid?
  - level: no-peeking
    only: [1, 2]
    table: 4
    briefing: >
      One small change: the highest bid still wins, but it pays only the next highest bid. Bids are still sealed.
      Do you still need to guess what your classmates will do?
  - { level: fashionably-late, seconds: 120 }
  - { level: the-repair, only: 1, seconds: 120 }
  - { level: watch-test-sell, only: 1, seconds: 150 }
  - { level: the-rebate, only: 1, seconds: 120 }
  - level: table-of-liars
    only: [1, 3]
    table: 4
    briefing: >
      Three-Phase again, but with hidden cards. You share a table with classmates, who may lie, and with bots that
      are built to. Should you lie back?
  - { level: no-rebate, seconds: 100 }
  - { level: always-rebate, only: 1, seconds: 150 }
