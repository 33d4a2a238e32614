# A Clinch level. Change it, prove it with "clinch levels check FILE", and try it with "clinch play FILE".
version: 1
title: My first level

# blind: you see only your card. open-book: you see every report. live: the clock runs tick by tick.
mode: open-book

# find-the-lie, no-lie-helps, or lie-or-none, which mixes open-book rounds with and without a lie.
goal: lie-or-none

# These hold for every round, unless a round sets its own. "clinch play --help" lists the rule sets.
rules: no-rebate
alpha: 1/3
prediction: 80

# A name in braces is filled in from the deal, so the text cannot disagree with the numbers.
briefing: >
  The item is worth {value} to you. The seller asks {test-price} at first and {sell-price} later,
  and she gives no rebate.
lesson: A falling price rewards those who hold back, unless there is a rebate.

# From gentle to plain. {clue} and {answer} are worked out for each round.
hints:
  - Could you skip the test phase?
  - "{clue}"
  - "{answer}"

rounds:
  # A fixed deal. The player is the bidder named You, and the order of the list is the priority.
  - bidders:
      - { name: Ada, arrival: 1, departure: 2, value: 30 }
      - { name: Ben, arrival: 1, departure: 3, value: 45 }
      - { name: Cy, arrival: 2, departure: 5, value: 20, bot: shader }
      - { name: Dee, arrival: 4, departure: 6, value: 55 }
      - { name: You, arrival: 4, departure: 9, value: 90 }
      - { name: Fay, arrival: 7, departure: 10, value: 70, report: { value: 60 } }
    # who-wins, who-sets-price and would-a-lie-help are marked by running the rules.
    question: who-sets-price

  # A seeded deal, chosen for what it allows: lie, no-lie, profit, near-miss or any.
  - rules: three-phase
    bots: [honest, shader, latecomer, overbidder, random]
    deal: profit
    question:
      ask: Which safeguard is back in this round?
      choices: [The rebate, The prediction]
      answer: The rebate
      because: An early winner is charged only what waiting would have cost her.
