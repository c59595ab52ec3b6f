@method-nlt-357 @clause-method
Feature: NLT-357
  A modulus is 0.75 · D · Δσ/Δs between 0.3 and 0.7 of the first peak, in both cycles.

  Scenario: A laboratory's test, which it gives as 53, 155 and 2.9 after rounding on the way
    Given the outside file methods/nlt357-600.csv, with a 600 mm plate
    And the method is nlt-357
    Then Ev1 is 52.5 and Ev2 is 153.4 MN/m²
    And the audit finds nothing
    And the report's section is headed by 52.5, 153.4, 2.9, and claims no conformance
    And in AGS4, PLTG_SMOD of cycle 1 is 52.5
    And in AGS4, PLTG_EV2 of cycle 2 is 153.4

  Scenario Outline: The programme
    Given the method is nlt-357
    When the method's programme is followed on a <plate> mm plate
    Then the readings are taken at <stresses> MN/m²
    And the audit finds nothing

    Examples:
      | plate | stresses                                                                                      |
      | 300   | 0 0.07 0.15 0.21 0.28 0.35 0.42 0.5 0.25 0.125 0 0.07 0.15 0.21 0.28 0.35 0.42                |
      | 600   | 0 0.036 0.075 0.107 0.143 0.175 0.214 0.25 0.125 0.0625 0 0.036 0.075 0.107 0.143 0.175 0.214 |

  Scenario Outline: A load that goes to within 1 % of the highest load of the next stage stands for that stage
    Given the method is nlt-357
    And at stage <stage> the operator lands on <stress> MN/m²
    When the method's programme is followed on a 300 mm plate
    Then the reading after stage <stage> is taken at <next> MN/m²

    Examples:
      | stage | stress | next  |
      | 1     | 0.144  | 0.15  |
      | 1     | 0.145  | 0.21  |
      | 8     | 0.131  | 0.125 |
      | 8     | 0.13   | 0.00  |
      | 11    | 0.144  | 0.15  |
      | 11    | 0.145  | 0.21  |

  Scenario: There are two plates
    Given the method is nlt-357
    Then the method has no programme for a 762 mm plate, and says "Use 300 or 600 mm."

  Scenario: A test that stops short owes every stage that is left
    Given a test on a 300 mm plate with the stresses 0 0.07 0.15 0.21 0.28 and the settlements 0 1 2 3 4
    And the method is nlt-357
    Then the finding says "First loading: the record lacks the stages at 0.35, 0.42, 0.5 MN/m²."

  Scenario: The bench finds 3E/(π(1 − ν²)) on elastic ground, with three gauges
    Given the method is nlt-357
    When the bench runs the method on elastic ground of 60 MN/m² with a 300 mm plate
    Then the figure ev2MPa is within 0.5 % of 62.96
    And record.json, readings.csv and AGS4 each give the same method and figures back

  Scenario: A test with other stages gets its figures and findings, and decides no requirement
    Given the readings of example 9.1
    And the method is nlt-357
    And the contract requires an Ev2 of 45 MN/m²
    When the test is held against the contract
    Then the finding says "First loading: the record lacks the stages at 0.21, 0.28 MN/m²."
    And the finding says "First loading: the method has no stages at 0.25 MN/m²."
    And the test's verdict is inconclusive
