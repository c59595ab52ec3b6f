@clause-A.2
Feature: A.2 Checking the apparatus before calibration

  Rule: Plate, load cell, gauge, supports and lever are first held against clause 5

    Scenario Outline: Apparatus outside a limit fails, however well it measures
      Given a faultless 300 mm rig
      When its gauge is calibrated at 20 °C
      And its record gives the <item> as <on the limit>
      Then the calibration passes
      When its record gives the <item> as <outside>
      Then the calibration fails on <check>

      Examples:
        | item                   | on the limit | outside   | check            |
        | plate's diameter       | 300.5 mm     | 300.51 mm | plate-diameter   |
        | plate's thickness      | 24.8 mm      | 24.79 mm  | plate-thickness  |
        | load cell's error      | 1 %          | 1.01 %    | load-error       |
        | load cell's resolution | 70.68 N      | 70.69 N   | load-resolution  |
        | gauge's error          | 0.04 mm      | 0.041 mm  | gauge-error      |
        | gauge's resolution     | 0.01 mm      | 0.011 mm  | gauge-resolution |
        | gauge's range          | 10 mm        | 9.9 mm    | gauge-range      |
        | arm's reach            | 1495 mm      | 1494 mm   | arm-reach        |

    Scenario Outline: The bench knows its rig's lever and resolution
      Given a faultless 300 mm rig
      And its arm has a lever ratio of <ratio>
      And its gauge shows steps of <step> mm
      When its gauge is calibrated at 20 °C
      Then the calibration <verdict>

      Examples:
        | ratio | step | verdict                   |
        | 2     | 0.01 | passes                    |
        | 2.01  | 0.01 | fails on lever-ratio      |
        | 1     | 0.02 | fails on gauge-resolution |
