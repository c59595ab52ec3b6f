@clause-3
Feature: 3 Concepts

  Rule: A test is a loading in steps, an unloading in steps, and the same again

    Scenario: The cycles are found from the load alone
      Given the readings of example 9.1
      Then the readings belong to the cycles 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2

    Scenario Outline: A dip in the load ends a cycle only if it is deep
      Given a test on a 300 mm plate with the stresses <stresses> and the settlements 0 1 2 3 2.9 3.4 3.6
      Then the readings belong to the cycles <cycles>

      Examples: By more than a quarter of the maximum load
        | stresses                     | cycles        |
        | 0 0.1 0.2 0.3 0.176 0.4 0.5  | 1 1 1 1 1 1 1 |
        | 0 0.1 0.2 0.375 0.25 0.4 0.5 | 1 1 1 1 1 1 1 |
        | 0 0.1 0.2 0.3 0.174 0.4 0.5  | 1 1 1 1 1 2 2 |

      Examples: Or to less than a quarter of where the load was
        | stresses                      | cycles        |
        | 0 0.04 0.08 0.12 0.03 0.4 0.5 | 1 1 1 1 1 1 1 |
        | 0 0.04 0.08 0.12 0.02 0.4 0.5 | 1 1 1 1 1 2 2 |

    Scenario Outline: Cycle numbers in the record are honoured
      Given a test on a 300 mm plate with the stresses 0 0.1 0.2 0.3 0.25 0.4 0.5 and the settlements 0 1 2 3 2.9 3.2 3.4
      And the record numbers the cycles <numbers>
      Then Ev1 is <Ev1> and Ev2 is <Ev2>
      And the readings belong to the cycles <cycles>

      Examples:
        | numbers       | Ev1  | Ev2   | cycles        |
        | 1 1 1 1 1 2 2 | 22.5 | 112.5 | 1 1 1 1 1 2 2 |
        | 0 1 1 1 2 2 2 | 22.5 | 112.5 | 1 1 1 1 2 2 2 |

    Scenario Outline: Cycle numbers that contradict the load are refused
      Given the readings of example 9.1
      And the record numbers the cycles <numbers>
      Then the evaluation is refused at stage <stage> with "the reading is given as cycle <given>, but the loads put it in cycle <found>. A cycle is a loading with the unloading after it. Correct the numbers, or leave them out."

      Examples:
        | numbers                       | stage | given | found |
        | 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 | 10    | 1     | 2     |
        | 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 | 6     | 2     | 1     |
        | 1 1 1 1 1 1 1 2 2 2 3 3 3 3 3 | 10    | 3     | 2     |
        | 1 1 1 1 1 1 1 1 1 1 2 2 2 2 3 | 14    | 3     | 2     |

    Scenario: The preload may be counted to no cycle
      Given the readings of example 9.1
      And a row 0.01 MN/m², 0 mm is put in before stage 1
      And the record numbers the cycles 0 0 1 1 1 1 1 1 1 1 1 2 2 2 2 2
      Then Ev1 is 29.0 and Ev2 is 78.9 MN/m²

    Scenario: The last unloading cannot be counted to a cycle that never comes
      Given the readings of example 9.1
      And the record ends with stage 9
      And the record numbers the cycles 1 1 1 1 1 1 1 2 2 2
      Then the evaluation is refused at stage 7 with "the reading is given as cycle 2, but the loads put it in cycle 1. A cycle is a loading with the unloading after it. Correct the numbers, or leave them out."

  Rule: The strain modulus comes from the secant between 30 % and 70 % of the maximum stress

    Scenario: Equation 3 gives that secant
      Given the readings of example 9.1
      Then each Ev is 1.5 r over the slope of its curve's secant from 0.15 to 0.35 MN/m²
