@method-nf-p94-117-1 @clause-method
Feature: NF P94-117-1
  EV1 is 112.5/z1 and EV2 is 90/z2, with each cycle's own settlement.

  Scenario Outline: Two steps give both moduli, wherever the zero reading is listed
    Given a test on a 600 mm plate with the stresses <zero> 0.25 <zero> 0.2 and the settlements 0 2.25 1.1 2
    And the method is nf-p94-117-1
    Then Ev1 is 50.0 and Ev2 is 100.0 MN/m²
    And the audit finds nothing
    And the report's section is headed by 50.0, 100.0, 2.00, and claims no conformance

    Examples:
      | zero |
      | 0    |
      | 0.01 |

  Scenario: The programme
    Given the method is nf-p94-117-1
    When the method's programme is followed on a 600 mm plate
    Then the readings are taken at 0 0.25 0 0.2 MN/m²
    And record.json, readings.csv and AGS4 each give the same method and figures back

  Scenario: There is no preload, so a load that rests on the plate is taken off before the zero reading
    Given the method is nf-p94-117-1
    And at stage 0 the operator lands on 0.01 MN/m²
    When the method's programme is followed on a 600 mm plate
    Then the readings are taken at 0 0.25 0 0.2 MN/m²

  Scenario: Its one stage a cycle is enough for a requirement
    Given a test on a 600 mm plate with the stresses 0 0.25 0 0.2 and the settlements 0 2.25 1.1 2
    And the method is nf-p94-117-1
    And the contract requires an Ev2 of 100 MN/m²
    When the test is held against the contract
    Then the test's verdict is pass

  Scenario: A gauge that was not set to zero raises no doubt
    Given a test on a 600 mm plate with the stresses 0 0.25 0 0.2 and the settlements 1 3.25 2.1 3
    And the method is nf-p94-117-1
    And the contract allows a ratio of 2
    When the test is held against the contract
    Then the test's verdict is pass

  Scenario: A first step that stops short gives no EV1
    Given a test on a 600 mm plate with the stresses 0 0.22 0 0.2 and the settlements 0 2.25 1.1 2
    And the method is nf-p94-117-1
    Then Ev1 is none and Ev2 is 100.0 MN/m²
    And the finding says "There is no EV1: the readings do not span 0 to 0.25 MN/m²."

  Scenario Outline: A secant from a mistyped reading or a stuck gauge decides no requirement
    Given a test on a 600 mm plate with the stresses 0 0.25 0 <stresses> and the settlements 0 2.25 1.1 <settlements>
    And the method is nf-p94-117-1
    And the contract requires an Ev2 of 45 MN/m²
    When the test is held against the contract
    Then the audit finds <findings>
    And the test's verdict is <verdict>

    Examples:
      | stresses | settlements | findings                                                    | verdict      |
      | 0.2      | 1.15        | nothing                                                     | pass         |
      | 0.2      | 1.13        | a note on method-figure                                     | inconclusive |
      | 0.1 0.2  | 1.6 2       | a violation of method-stages                                | pass         |
      | 0.1 0.2  | 1.6 1.2     | a violation of method-stages and a note on settlement-falls | inconclusive |
