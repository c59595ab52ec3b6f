@clause-8.2
Feature: 8.2 Calculating the strain modulus

  Rule: Each loading is smoothed by a parabola, from which equation 3 gives Ev

    Scenario Outline: Readings on known parabolas give them back
      The first loading lies on s = 0.2 + 8σ − 4σ², the second on s = 2 + 3σ − σ².

      Given a test on a <plate> mm plate with the stresses 0 0.1 0.2 0.3 0.5 0 0.1 0.2 0.4 and the settlements 0 0.96 1.64 2.24 3.2 2 2.29 2.56 3.04
      Then the curves are:
        | cycle | peak  | a0     | a1     | a2      | Ev    |
        | 1     | 0.500 | 0.2000 | 8.0000 | -4.0000 | <Ev1> |
        | 2     | 0.400 | 2.0000 | 3.0000 | -1.0000 | <Ev2> |
      And Ev2/Ev1 is 2.400

      Examples:
        | plate | Ev1   | Ev2    |
        | 300   | 37.50 | 90.00  |
        | 600   | 75.00 | 180.00 |
        | 762   | 95.25 | 228.60 |

    Scenario: Three loads are enough for a parabola
      Given a test on a 300 mm plate with the stresses 0 0.1 0.2 0.3 0 0.1 0.2 and the settlements 0 1 2 3 2 2.5 3
      Then Ev1 is 22.5 and Ev2 is 45.0 MN/m²

    Scenario Outline: Fewer are refused
      Given a test on a 300 mm plate with the stresses <stresses> and the settlements <settlements>
      Then the evaluation is refused at stage <stage> with "the first loading has too few different loads for a curve. Give at least three, besides the zero reading."

      Examples:
        | stresses           | settlements | stage |
        | 0 0.1 0.2          | 0 1 2       | 2     |
        | 0 0.1 0.2 0.202    | 0 1 2 2.1   | 3     |
        | 0 0.2 0.18 0.2 0.3 | 0 2 2 2.1 3 | 4     |
        | 0 0.1 0.2 0.3      | 0 0 0 0     | 3     |

    Scenario: So is a single reading
      Given a test on a 300 mm plate with the stresses 0.1 and the settlements 1
      Then the evaluation is refused with "the first loading has too few different loads for a curve. Give at least three, besides the zero reading."

    Scenario Outline: A curve that does not rise gives no modulus
      Given a test on a 300 mm plate with the stresses 0 0.1 0.2 0.3 0 0.1 0.2 and the settlements <settlements>
      Then the evaluation is refused at stage <stage> with "cycle <cycle> gives no positive modulus, as its settlement does not grow with the load. Check the columns."

      Examples:
        | settlements             | stage | cycle |
        | 0 3 2 1 1 2 3           | 3     | 1     |
        | 0 0.7 0.7 0.7 0.5 0.6 1 | 3     | 1     |
        | 0 1 2 3 2 1.9 1.8       | 6     | 2     |

  Rule: A settlement of zero is left out of the fit

    Scenario Outline: However the zero reading is written, the result is the same
      With the zero reading in the fit, Ev1 would be 27.7 MN/m².

      Given a test on a 300 mm plate with the stresses <stress> 0.08 0.16 0.25 0.33 0.42 0.5 and the settlements <settlement> 1.15 2.09 2.87 3.25 3.8 4.21
      Then Ev1 is 29.0 and Ev2 is none

      Examples:
        | stress | settlement |
        | 0      | 0          |
        | 0.01   | 0          |
        | 0.015  | 0.003      |
        | 0.03   | 0          |
        | 0 0.01 | 0 0        |
        |        |            |

  Rule: Both moduli use the maximum stress of the first cycle

    Scenario: Only so does the example give its Ev2
      With the second cycle's own 0.42 MN/m², Ev2 would be 65.1 MN/m².

      Given the readings of example 9.1
      Then Ev1 is 29.0 and Ev2 is 78.9 MN/m²

  Rule: The second loading starts with the last reading of the unloading

    Scenario: Listed twice, as in Tables 1 and 2, that reading counts once
      Left out, it would give an Ev2 of 84.5 MN/m².

      Given the readings of example 9.1
      And a row 0 MN/m², 2.59 mm is put in before stage 9
      And the record numbers the cycles 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2
      Then Ev1 is 29.0236 and Ev2 is 78.9350 MN/m²
      And the audit finds nothing
