@ags4 @group-CONS
Feature: CONS, oedometer increments
  Each increment gives mv from its void ratios, and cv from its readings in time.

  Rule: CONS_IVR is the void ratio at the start of its own increment

    Scenario: Loading and unloading, in rows that are out of order
      Given a file whose CONS has:
        | CONS_INCN | CONS_IVR | CONS_INCF | CONS_INCE |
        | 10        | 0.710    | 100       | 0.727     |
        | 1         | 0.800    | 100       | 0.764     |
        |           |          |           |           |
        | 2         | 0.764    | 300       | 0.710     |
      Then its increments have an mv of 0.200, 0.153, 0.050 m²/MN

    Scenario: An older file repeats the specimen's first void ratio in every row
      Given a file whose CONS has:
        | CONS_INCN | CONS_IVR | CONS_INCF | CONS_INCE |
        | 1         | 0.800    | 100       | 0.764     |
        | 2         | 0.800    | 300       | 0.710     |
      Then its increments have an mv of 0.200, 0.153 m²/MN

  Rule: A stored mv is held against the void ratios

    Scenario Outline: The void ratios give 0.20 m²/MN
      Given a file whose CONS has:
        | CONS_INCN | CONS_IVR | CONS_INCF | CONS_INCE | CONS_INMV |
        | 1         | 0.800    | 100       | 0.764     | <stored>  |
      Then its stored mv <verdict>

      Examples:
        | stored | verdict |
        | 0.22   | agrees  |
        | 0.23   | differs |

  Rule: cv is found by root time and by log time, and a laboratory may report either or both

    Scenario Outline: A specimen follows Terzaghi's theory, and then creeps
      Given a 20 mm specimen with a cv of <cv> m²/yr that drains at <faces>, read at the usual times for a day
      Then cv by root time is within 10 % of <cv> m²/yr
      And cv by log time is within 10 % of <cv> m²/yr
      And its secondary compression is within 10 % of 0.001

      Examples:
        | cv  | faces      |
        | 0.5 | both faces |
        | 2   | both faces |
        | 20  | both faces |
        | 2   | one face   |

    Scenario: Readings that stop before the tail give only root time
      Given a 20 mm specimen with a cv of 0.05 m²/yr that drains at both faces, read at the usual times for a day
      Then cv by root time is within 10 % of 0.05 m²/yr
      And there is no cv by log time

    Scenario: A soil that has drained before the first reading gives neither
      Given a 20 mm specimen with a cv of 2000 m²/yr that drains at both faces, read at the usual times for a day
      Then there is no cv by root time
      And there is no cv by log time

    Scenario Outline: A ground takes whichever the laboratory reports
      Given a file whose CONS has:
        | SAMP_TOP | CONS_INCN | CONS_IVR | CONS_INCF | CONS_INCE | CONS_CVRT | CONS_CVLG |
        | 1.00     | 1         | 0.800    | 100       | 0.764     | <root>    | <log>     |
      Then a ground made from it has a cv_m2_per_year of <cv>

      Examples:
        | root | log | cv  |
        | 2.1  |     | 2.1 |
        |      | 4.1 | 4.1 |
        | 2.1  | 4.1 | 4.1 |

  Rule: cv is corrected to 20 °C from the temperature over the increment

    # Water is 1.30 times as viscous at 10 °C as at 20 °C.
    Scenario: A cold laboratory
      Given a 20 mm specimen with a cv of 2 m²/yr that drains at both faces, read at the usual times for a day
      And the laboratory was at 10 °C
      Then cv by log time is within 5 % of 2.6 m²/yr
