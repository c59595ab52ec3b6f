@clause-B
Feature: Annex B, the normal equations

  Rule: The parabola's factors solve equations B.1 to B.3

    Scenario Outline: Both cycles of the example do
      The right side of B.3 is taken as the sum of s·σ².

      Given the readings of example 9.1
      Then the factors of cycle <cycle> solve the three normal equations for stages <first> to <last>

      Examples:
        | cycle | first | last |
        | 1     | 1     | 6    |
        | 2     | 9     | 14   |

    Scenario: So do scattered readings at uneven loads
      Given a test on a 762 mm plate with the stresses 0.011 0.018 0.05 0.056 0.13 0.2 and the settlements 0.4 0.5 1.9 1.8 3.7 9.3
      Then the factors of cycle 1 solve the three normal equations for stages 0 to 5
