@clause-A.4.2
Feature: A.4.2 Calibrating the settlement-measuring device

  Rule: Three series, each from its own zero, measure at least five lengths spread over the range, from the top down

    Scenario Outline: The bench places the gauge blocks
      Given a faultless <plate> mm rig
      When its gauge is calibrated at 20 °C
      Then each of three series measures the blocks <blocks> mm, in that order
      And the calibration passes

      Examples:
        | plate | blocks      |
        | 300   | 10 8 6 4 2  |
        | 600   | 10 8 6 4 2  |
        | 762   | 15 12 9 6 3 |

    Scenario Outline: With a series missing, short or bunched there is no verdict
      Given a faultless <plate> mm rig
      When its gauge is calibrated at 20 °C
      And series 2 is instead made with <blocks>
      Then the calibration <verdict>

      Examples:
        | plate | blocks           | verdict                               |
        | 300   | no blocks        | is inconclusive on settlement-series  |
        | 300   | 10 8 6 4 2 1     | passes                                |
        | 300   | 10 7.5 5 2.5 0   | is inconclusive on settlement-points  |
        | 300   | 10 7.5 5 2.5 2.5 | is inconclusive on settlement-points  |
        | 300   | 9.9 8 6 4 2      | is inconclusive on settlement-range   |
        | 762   | 14.9 12 9 6 3    | is inconclusive on settlement-range   |
        | 300   | 10 6 4 2 1       | passes                                |
        | 300   | 10 5.9 4 2 1     | is inconclusive on settlement-spacing |
        | 300   | 10 9 8 7 6       | is inconclusive on settlement-spacing |

  Rule: The room is at 10 to 35 °C

    Scenario Outline: Outside that range there is no verdict on the gauge
      Given a faultless 300 mm rig
      When its gauge is calibrated at <celsius> °C
      Then the calibration <verdict>

      Examples:
        | celsius | verdict                                   |
        | 9.9     | is inconclusive on settlement-temperature |
        | 10      | passes                                    |
        | 10.1    | passes                                    |
        | 34.9    | passes                                    |
        | 35      | passes                                    |
        | 35.1    | is inconclusive on settlement-temperature |

  Rule: No value is more than 0.04 mm from its block

    Scenario Outline: A gauge with a gain error is calibrated
      Given a faultless <plate> mm rig
      And its gauge reads <error> % high
      When its gauge is calibrated at 20 °C
      Then the calibration <verdict>

      Examples:
        | plate | error | verdict                   |
        | 300   | 0.39  | passes                    |
        | 300   | 0.40  | passes                    |
        | 300   | 0.41  | fails on settlement-error |
        | 300   | -0.40 | passes                    |
        | 300   | -0.41 | fails on settlement-error |
        | 762   | 0.26  | passes                    |
        | 762   | 0.28  | fails on settlement-error |

    Scenario Outline: One value is enough to fail, and one exactly on the limit passes
      Given a faultless 300 mm rig
      When its gauge is calibrated at 20 °C
      And a further block of 5.00 mm is read as <shown> mm
      Then the last block is listed with an error of <error> mm, <side> its limit
      And the calibration <verdict>

      Examples:
        | shown | error  | side    | verdict                   |
        | 5.04  | 0.040  | inside  | passes                    |
        | 5.041 | 0.041  | outside | fails on settlement-error |
        | 4.959 | -0.041 | outside | fails on settlement-error |

    Scenario: A length that is no number is refused
      Given a faultless 300 mm rig
      When its gauge is calibrated at 20 °C
      And a further block of 5 mm is read as NaN mm
      Then judging it is refused with "a value is not a number. Correct the reading, or remove it."
