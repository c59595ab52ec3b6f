@method-k30 @clause-method
Feature: K30
  K30 is the stress at 1.25 mm over that settlement, or at 2.5 mm under asphalt in Japan.

  Scenario Outline: The load rises in equal steps until the plate has settled far enough
    Given the method is k30
    And the user chooses the variant <variant>
    And ground that settles 10 mm for each MN/m²
    When the method's programme is followed on a 300 mm plate
    Then the readings are taken at <stresses> MN/m²
    And the report's section is headed by 100.0, and claims no conformance
    And the audit finds nothing
    And the reason for stopping is settlement limit
    And record.json, readings.csv and AGS4 each give the same method and figures back
    And in AGS4, PLTG_MOSR of cycle 1 is 100.0

    Examples:
      | variant       | stresses                                        |
      | japan         | 0 0.035 0.07 0.105 0.14 0                       |
      | china         | 0 0.04 0.08 0.12 0.16 0                         |
      | japan-asphalt | 0 0.035 0.07 0.105 0.14 0.175 0.21 0.245 0.28 0 |

  Scenario Outline: The stress is read between two readings, and never beyond them
    Given a test on a 300 mm plate with the stresses 0 0.04 0.08 0.12 and the settlements 0 0.3 0.85 <last>
    And the method is k30
    Then the figure k30MNm3 is <K30>
    And the finding says "No variant was chosen. The stages come closest to those of china, which is taken."

    Examples:
      | last | K30  |
      | 1.65 | 80.0 |
      | 1.25 | 96.0 |
      | 1.24 | none |

  Scenario: A test that ends too soon owes its next stage, and not all that there could be
    Given a test on a 300 mm plate with the stresses 0 0.035 0.07 0.105 and the settlements 0 0.2 0.5 0.8
    And the method is k30
    Then the finding says "First loading: the record lacks the stages at 0.14 MN/m²."
