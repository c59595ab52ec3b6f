@figures
Feature: A result lists its figures, for JSON, AGS4 and the tables of a lot
  A detail is listed with its test, but not in a lot's summary.

  Scenario: The strain moduli of example 9.1
    Given the readings of example 9.1
    Then the figures are:
      | id     | symbol  | value | unit  | kind | remark |
      | ev1MPa | Ev1     | 29.0  | MN/m² | main |        |
      | ev2MPa | Ev2     | 78.9  | MN/m² | main |        |
      | ratio  | Ev2/Ev1 | 2.72  |       | main |        |

  Scenario Outline: A result that is made from curves alone, as the trainer makes one from a trainee's sums, takes its moduli from them
    Given the readings of example 9.1
    Then a result of its first <count> curves has the headlines <values>

    Examples:
      | count | values           |
      | 2     | 29.0, 78.9, 2.7  |
      | 0     | none, none, none |

  Scenario: ks, on s = 0.2 + 8σ + 200(σ − 0.1)³
    Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.4768 0.8384 1.3328 2
    Then the figures are:
      | id                | symbol                | value | unit  | kind   | remark                    |
      | ksMNm3            | ks                    | 122.1 | MN/m³ | main   | from an origin at 0.20 mm |
      | ksUncorrectedMNm3 | ks without correction | 104.0 | MN/m³ | detail |                           |

  Scenario: The CBR, its steps, and DIN's modulus for comparison
    The plate settles 10 mm for each MN/m². The CBR is 6.1·10⁻⁸ · 50 000^1.733, and Ev1 is 225 mm over that slope.

    Given a test on a 300 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.5 1 1.5 2
    And the method is bs-1377
    And the user states the plate factor 0.5
    And the user states the Poisson's ratio 0.3
    Then the figures are:
      | id                | symbol | value  | unit  | kind   | remark                                                 |
      | cbrPercent        | CBR    | 8.5    | %     | main   |                                                        |
      | k762MNm3          | k762   | 50.0   | MN/m³ | main   |                                                        |
      | plateFactor       | f      | 0.500  |       | detail |                                                        |
      | kMNm3             | k      | 100.0  | MN/m³ | detail |                                                        |
      | pressureMPa       | p      | 0.1250 | MN/m² | detail |                                                        |
      | elasticModulusMPa | E      | 21.4   | MN/m² | main   |                                                        |
      | ev1MPa            | Ev1    | 22.5   | MN/m² | detail | by DIN 18134 from the loads as written, for comparison |

  Scenario: Those of a declared method
    Given a test on a 600 mm plate with the stresses 0 0.25 0 0.2 and the settlements 0 2.25 1.1 2
    And the method is nf-p94-117-1
    Then the figures are:
      | id     | symbol  | value | unit  | kind | remark |
      | ev1MPa | EV1     | 50.0  | MN/m² | main |        |
      | ev2MPa | EV2     | 100.0 | MN/m² | main |        |
      | ratio  | EV2/EV1 | 2.00  |       | main |        |

  Scenario: A lot sums up each main figure once
    Given a ks test on a 762 mm plate with the stresses 0 0.2 and the settlements 0 2
    When the test joins the lot
    Given a ks test on a 762 mm plate with the stresses 0 0.2 and the settlements 0 4
    When the test joins the lot
    Then the lot's one main figure is ksMNm3, with a mean of 75.0
