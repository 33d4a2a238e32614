# yaml-language-server: $schema=../schema/level.schema.json
version: 1
id: shade-your-bid
chapter: Sealed bids
title: Shade your bid
rules: first-price
mode: open-book
goal: find-the-lie
briefing: >
  A bicycle is for sale, and it is worth {value} to you. Everyone hands in a sealed bid. The highest
  bid wins, and pays what it bid. You keep the bicycle's worth minus the price. Bidding under your
  value is a lie called shading. For now, you can see the other bids.
lesson: When your own bid sets your price, it pays to bid below your value.
hints:
  - Bid {value} and you pay {value}, which leaves you nothing. Type a lower bid.
  - You need only reach Ada's {Ada.bid}. Ties go to whoever is listed first.
  - "{answer}"
rounds:
  - bidders:
      - { name: You, value: 80 }
      - { name: Ada, value: 50 }
      - { name: Ben, value: 35 }
