# Why the second price is truthful, and what time does to that. The teacher's guide has timings and questions.
version: 1
title: Would a lie help? (15 minutes)
seconds: 75
rounds:
  - { level: guessing-game, only: 1, table: 3 }
  - { level: second-price, only: 1, seconds: 90 }
  - { level: the-rebate, only: 1, seconds: 120 }
  - { level: no-rebate, only: [1, 2], seconds: 90 }
