# yaml-language-server: $schema=../schema/level.schema.json
version: 1
id: spot-on
chapter: Three-Phase
title: Spot on
rules: three-phase
mode: blind
goal: no-lie-helps
prediction: right
bots: [honest, honest, honest, honest, honest]
alpha: 1/3
briefing: >
  Today's prediction is exactly the highest value in the room, so the test phase asks just what the
  keenest bidder would pay. Alpha is the seller's trust in her prediction: about that share of the
  bidders leave while she tests it. Your rivals are hidden, and they tell the truth.
lesson: >
  A right prediction can earn the seller the whole top value, and a bidder still does best with the
  truth.
hints:
  - Bidding under the test price gives up that phase. Bidding over your value risks a loss.
  - Report exactly what is on your card.
rounds:
  - deal: profit
    question: who-wins
  - deal: near-miss
