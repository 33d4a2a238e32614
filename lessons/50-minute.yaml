# From sealed bids to Three-Phase, and then breaking it. The teacher's guide has timings and questions.
version: 1
title: Truthful online auctions (50 minutes)
seconds: 75
rounds:
  - { level: guessing-game, only: [1, 2], table: 3 }
  - { level: no-peeking, only: [1, 2], table: 4 }
  - { level: fashionably-late, seconds: 120 }
  - { level: the-repair, only: 1, seconds: 120 }
  - { level: watch-test-sell, only: 1, seconds: 150 }
  - { level: the-rebate, only: 1, seconds: 120 }
  - { level: table-of-liars, only: [1, 3], table: 4 }
  - { level: no-rebate, seconds: 100 }
  - { level: always-rebate, only: 1, seconds: 150 }
