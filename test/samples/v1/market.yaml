version: 1
title: The rebate
rules: three-phase
alpha: 1/3
prediction: 80
bidders:
  - { name: Ada, arrival: 1, departure: 2, value: 30 }
  - { name: Ben, arrival: 1, departure: 3, value: 45 }
  - { name: Cy, arrival: 2, departure: 5, value: 20 }
  - { name: Dee, arrival: 4, departure: 6, value: 55 }
  - { name: You, arrival: 4, departure: 9, value: 90 }
  - { name: Fay, arrival: 7, departure: 10, value: 60 }
