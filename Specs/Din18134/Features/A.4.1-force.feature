@clause-A.4.1
Feature: A.4.1 Calibrating the force-measuring system
  Force readings are counted from 1: 1 to 8 and 9 to 16 are the two loadings, 17 to 20 the unloading, and 21 is the zero error.

  Rule: After a preload of 0.01 MN/m², the stages of Table A.1 are taken up twice, and down by stages 6, 4, 2 and 1

    Scenario Outline: The bench follows the table
      Given a faultless <plate> mm rig
      When its load cell is calibrated at 20 °C
      Then a <plate> mm rig is first seated with <preload> kN
      And the first loading is read at <up> kN
      And the second loading is read at <up> kN
      And the unloading is read at <down> kN
      And the calibration passes
      And its check force-stages passes

      Examples:
        | plate | preload | up                                         | down               |
        | 300   | 0.71    | 0 5.65 11.31 16.96 22.62 28.27 31.81 35.34 | 28.27 16.96 5.65 0 |
        | 600   | 2.83    | 0 5.65 11.31 22.62 33.93 45.24 56.55 70.69 | 45.24 22.62 5.65 0 |
        | 762   | 4.56    | 0 4.56 9.12 18.24 36.48 54.72 72.96 91.21  | 54.72 18.24 4.56 0 |

    Scenario: The table has no other plates
      Then the stages for a 450 mm plate are refused with "DIN 18134 has no 450 mm plate. Use 300, 600 or 762 mm."

    Scenario Outline: With a stage or a series missing there is no verdict
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force readings <lost> are lost
      Then the calibration is inconclusive on force-stages
      And its check force-stages says "Readings missing: <what>."

      Examples:
        | lost        | what                                                                   |
        | 3           | 1. The first to be missing is stage 3 (11.31 kN) of the first loading  |
        | 16          | 1. The first to be missing is stage 8 (35.34 kN) of the second loading |
        | 17 18 19 20 | 4. The first to be missing is stage 6 (28.27 kN) of the unloading      |
        | 21          | 1. The first to be missing is stage 1 (0 kN) of the zero check         |

    Scenario Outline: A stage is met within 5 % of the maximum load, on either instrument
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force reading 3 is <indicated> kN against a reference of <reference> kN
      Then force reading 3 is listed at stage <stage> with an error of <error> %, inside its limit of 1 %
      And the calibration <verdict>

      Examples:
        | indicated | reference | stage | error | verdict                         |
        | 13.077    | 13.177    | 3     | -0.28 | passes                          |
        | 13.177    | 13.077    | 3     | 0.28  | passes                          |
        | 13.078    | 13.078    | none  | 0.00  | is inconclusive on force-stages |

    Scenario: The table has no other plate
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And its record names a 610 mm plate
      Then judging it is refused with "Annex A has no 610 mm plate. Calibrate for 300, 600 or 762 mm."

  Rule: Each change of load takes at most a minute, and each load is held for two

    Scenario Outline: A hurried or a slow calibration has no verdict
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And the load of force reading 5 is reached <change> s after the reading before
      And force reading 18 is taken <hold> s after its load is reached
      Then the calibration <verdict>

      Examples:
        | change | hold  | verdict                         |
        | 59.9   | 118.1 | passes                          |
        | 60     | 118   | passes                          |
        | 60.1   | 120   | is inconclusive on force-change |
        | 60     | 117.9 | is inconclusive on force-hold   |

    Scenario: Times and a temperature that are not recorded stay open
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And its record is completed with sound apparatus and all details
      And its record has no times
      And its record does not give the temperature
      Then the calibration passes
      And it could not check force-change, force-hold, force-zero-wait, force-temperature

  Rule: The room is at 10 to 35 °C

    Scenario Outline: Outside that range there is no verdict on the load cell
      Given a faultless 300 mm rig
      When its load cell is calibrated at <celsius> °C
      Then the calibration <verdict>

      Examples:
        | celsius | verdict                              |
        | 9.9     | is inconclusive on force-temperature |
        | 10      | passes                               |
        | 10.1    | passes                               |
        | 34.9    | passes                               |
        | 35      | passes                               |
        | 35.1    | is inconclusive on force-temperature |

    Scenario: Not even on a bad one
      Given a faultless 300 mm rig
      And its load cell reads 1.5 % high
      When its load cell is calibrated at 40 °C
      Then the calibration is inconclusive on force-temperature and force-loading

  Rule: While loading, the error stays within 1 % of the maximum load

    Scenario Outline: A load cell with a gain error is calibrated
      Given a faultless <plate> mm rig
      And its load cell reads <error> % high
      When its load cell is calibrated at 20 °C
      Then the calibration <verdict>

      Examples:
        | plate | error | verdict                |
        | 300   | 0.99  | passes                 |
        | 300   | 1.02  | fails on force-loading |
        | 300   | -0.98 | passes                 |
        | 300   | -1.01 | fails on force-loading |
        | 600   | 1.02  | fails on force-loading |
        | 762   | 0.99  | passes                 |
        | 762   | 1.02  | fails on force-loading |

    Scenario Outline: The error is a share of stage 8, not of the load applied, and one exactly on the limit passes
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force reading <reading> is 5.65 kN against a reference of <reference> kN
      Then force reading <reading> is listed at stage 2 with an error of <error> %, <side> its limit of <limit> %
      And the calibration <verdict>

      Examples:
        | reading | reference | error  | side    | limit | verdict                  |
        | 2       | 5.2966    | 1.000  | inside  | 1     | passes                   |
        | 2       | 5.2962    | 1.001  | outside | 1     | fails on force-loading   |
        | 10      | 6.0038    | -1.001 | outside | 1     | fails on force-loading   |
        | 19      | 4.9432    | 2.000  | inside  | 2     | passes                   |
        | 19      | 4.9428    | 2.001  | outside | 2     | fails on force-unloading |

    Scenario: A force that is no number is refused
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force reading 2 is NaN kN against a reference of 5.65 kN
      Then judging it is refused with "a value is not a number. Correct the reading, or remove it."

  Rule: While unloading, the error stays within 2 % of the maximum load

    Scenario Outline: A load cell with hysteresis is calibrated
      Given a faultless 300 mm rig
      And its load cell lags by <lag> % of the maximum load halfway down
      When its load cell is calibrated at 20 °C
      Then the calibration <verdict>

      Examples:
        | lag  | verdict                  |
        | 1.98 | passes                   |
        | 2.04 | fails on force-unloading |

  Rule: A minute after the load is off, the zero error is within 0.2 % of the maximum load

    Scenario Outline: A load cell that does not return to zero is calibrated
      Given a faultless 300 mm rig
      And its load cell still shows <rest> % of the maximum load when relieved
      When its load cell is calibrated at 20 °C
      Then the zero error is read 60 s after the load came off
      And the calibration <verdict>

      Examples:
        | rest | verdict             |
        | 0.19 | passes              |
        | 0.21 | fails on force-zero |

    Scenario Outline: A zero error on the limit passes, if the minute was waited
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force reading 21 is 0.07068 kN against a reference of 0 kN
      And force reading 21 is taken <wait> s after its load is reached
      Then the calibration <verdict>
      And its check force-zero says "Zero error: 0.2 %; required: -0.2 % to 0.2 %."

      Examples:
        | wait | verdict                            |
        | 58   | passes                             |
        | 57.9 | is inconclusive on force-zero-wait |

    Scenario: Every reading of the zero error must wait that minute
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And the last force reading is listed twice
      And force reading 22 is taken 30 s after its load is reached
      Then the calibration is inconclusive on force-zero-wait

    Scenario: An error a hair past its limit is printed so that the difference shows
      Given a faultless 300 mm rig
      When its load cell is calibrated at 20 °C
      And force reading 21 is 0.0708 kN against a reference of 0 kN
      Then the calibration fails on force-zero
      And its check force-zero says "Zero error: 0.20034 %; required: -0.2 % to 0.2 %."
