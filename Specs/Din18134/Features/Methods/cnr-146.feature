@method-cnr-146 @clause-method
Feature: CNR 146
  Md is D · Δσ/Δs over an interval that the user chooses, and the ratio is the first modulus over the second.

  Scenario Outline: The interval decides the programme
    Given the method is cnr-146
    And the user chooses the variant <interval>
    And ground that settles 4 mm for each MN/m²
    When the method's programme is followed on a 300 mm plate
    Then the readings are taken at <stresses> MN/m²
    And the report's section is headed by 75.0, 150.0, 0.50, and claims no conformance
    And the audit finds nothing
    And record.json, readings.csv and AGS4 each give the same method and figures back
    And in AGS4, PLTG_EMOD of cycle 2 is 150.0

    Examples:
      | interval | stresses                                          |
      | 50-150   | 0.02 0.05 0.1 0.15 0.2 0.05 0.1 0.15              |
      | 150-250  | 0.02 0.05 0.15 0.25 0.35 0.05 0.15 0.25           |
      | 250-350  | 0.02 0.05 0.15 0.25 0.35 0.45 0.05 0.15 0.25 0.35 |

  Scenario: Without a choice, the stages tell the interval, and the result says so
    Given a test on a 300 mm plate with the stresses 0 0.05 0.15 0.25 0.35 0.05 0.15 0.25 and the settlements 0 0.2 1 1.6 2 1.5 1.7 1.85
    And the method is cnr-146
    Then the figure md1MPa is 50.0
    And the figure md2MPa is 200.0
    And the figure mdRatio is 0.25
    And Ev1 is none and Ev2 is none
    And the audit finds a note on method-variant

  Scenario: The highest load counts for more than the stages on the way
    Given a test on a 300 mm plate with the stresses 0 0.05 0.1 0.15 0.2 0.35 and the settlements 0 0.5 1 1.5 2 3.5
    And the method is cnr-146
    Then the finding says "No variant was chosen. The stages come closest to those of 150-250, which is taken."

  Scenario: A choice counts for more than either
    Given a test on a 300 mm plate with the stresses 0 0.05 0.15 0.25 0.35 and the settlements 0 0.2 1 1.6 2
    And the method is cnr-146
    And the user chooses the variant 50-150
    Then the figure md1MPa is 37.5

  Scenario Outline: A loading that stops short of the interval gives no figure
    A reading within 1 % of the highest load stands for the interval's end, with its own stress.

    Given a test on a 300 mm plate with the stresses 0 0.05 0.15 0.25 0.35 0.05 0.15 <end> and the settlements 0 0.2 1 1.6 2 1.5 1.7 1.85
    And the method is cnr-146
    And the user chooses the variant 150-250
    Then the figure md1MPa is 50.0
    And the figure md2MPa is <Md2>

    Examples:
      | end    | Md2   |
      | 0.2465 | 193.0 |
      | 0.2464 | none  |

  Scenario Outline: The next stage comes once a minute brings less than 0.02 mm
    Given the method is cnr-146
    And from stage 1 on, the minutes of each hold add 0.05 <second> 0.001 mm
    When the method's programme is followed on a 300 mm plate
    Then stage 2 is read after <seconds> s

    Examples:
      | second | seconds |
      | 0.019  | 120     |
      | 0.02   | 180     |

  Scenario: An unknown interval is refused
    Given the readings of example 9.1
    And the method is cnr-146
    And the user chooses the variant 100-200
    Then the method has no programme for a 300 mm plate, and says "Use one of: 50-150, 150-250, 250-350."
