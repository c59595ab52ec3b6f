@clause-8.3
Feature: 8.3 Calculating the modulus of subgrade reaction

  Rule: ks is the stress at a settlement of 1.25 mm, over that settlement

    Scenario Outline: The stress is read between the two readings on either side
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      Then ks is <ks>, and without correction <ks> MN/m³
      And the origin lies at 0.00 mm, uncorrected
      And the audit finds nothing

      Examples:
        | settlements           | ks    |
        | 0 0.4 0.8 1.4 2       | 100.0 |
        | 0 2.5 5 8.75 12.5     | 16.0  |
        | 0 0.25 0.5 0.875 1.25 | 160.0 |

    Scenario: Two readings are enough
      Given a ks test on a 762 mm plate with the stresses 0 0.2 and the settlements 0 2
      Then ks is 100.0, and without correction 100.0 MN/m³
      And no cubic is fitted

    Scenario: Short of 1.25 mm there is no ks
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.248 0.496 0.868 1.24
      Then ks is none, and without correction none
      And the audit finds a note on ks-reached
      And the finding says "There is no ks: the readings end 1.24 mm beyond the origin and do not pass through 1.25 mm."

    Scenario: Nor is it guessed before the first reading
      Given a ks test on a 762 mm plate with the stresses 0.04 0.08 0.14 0.2 and the settlements 2 4 7 10
      Then ks is none, and without correction none

    Scenario Outline: Readings that show no curve are refused
      Given a ks test on a 762 mm plate with the stresses <stresses> and the settlements <settlements>
      Then the evaluation is refused at stage 1 with "ks needs at least two different loads, with a settlement that grows. Check the columns."

      Examples:
        | stresses | settlements |
        | 0.2 0.2  | 1 2         |
        | 0.1 0.2  | 1 1         |

    Scenario: So is a single reading
      Given a ks test on a 762 mm plate with the stresses 0.2 and the settlements 2
      Then the evaluation is refused with "ks needs at least two different loads, with a settlement that grows. Check the columns."

  Rule: Where the curve's shape calls for it, the tangent at its point of inflexion gives a new origin

    Scenario: A curve that stiffens and then softens is corrected
      The readings lie on s = 0.2 + 8σ + 200(σ − 0.1)³, which reaches 1.45 mm at 0.1526 MN/m².

      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.4768 0.8384 1.3328 2
      Then the tangent touches the curve at 0.1000 MN/m² and 1.0000 mm
      And the origin lies at 0.2000 mm, by construction
      And ks is 122.1, and without correction 104.0 MN/m³

    Scenario: Four readings on that curve are enough
      Given a ks test on a 762 mm plate with the stresses 0 0.05 0.15 0.2 and the settlements 0 0.575 1.425 2
      Then the origin lies at 0.2000 mm, by construction

    Scenario Outline: Where the plate is known to have bedded in, a slight inflexion will do, but only one that stiffens first
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      And the plate is known to have bedded in
      Then the origin lies at <origin>

      Examples:
        | curve                      | settlements                    | origin                    |
        | 0.135 + 8σ + 135(σ − 0.1)³ | 0 0.42584 0.77392 1.26364 1.87 | 0.135 mm, by construction |
        | 0.8 + 10σ − 200(σ − 0.1)³  | 1 1.2432 1.6016 2.1872 2.6     | 0.000 mm, uncorrected     |

    Scenario Outline: No other curve is
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      Then the origin lies at 0.00 mm, uncorrected

      Examples:
        | shape                           | settlements                     |
        | only softens                    | 0 0.2288 0.5664 1.4448 3        |
        | only stiffens                   | 0 0.7264 1.2912 1.8944 2.3      |
        | softens, then stiffens          | 0 0.1632 0.6816 1.3072 1.6      |
        | straight to a step of the gauge | 0 0.40706 0.80893 1.40958 2.018 |

    Scenario Outline: The readings themselves must bend both ways by more than the instruments' error
      They lie on s = 8σ + c(σ − 0.1)³ + 0.001c. The second bend is then 0.000432c mm, against 0.04 mm and 1 % of the last settlement.

      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      Then the origin lies at <origin>

      Examples:
        | c   | settlements                        | origin                    |
        | 137 | 0 0.427408 0.775904 1.265768 1.874 | 0.137 mm, by construction |
        | 135 | 0 0.42584 0.77392 1.26364 1.87     | 0.000 mm, uncorrected     |

    Scenario Outline: After a first bend of twice that error, the second need only pass 0.02 mm
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.6 1 1.5 <last>
      Then the origin <outcome>

      Examples:
        | last  | outcome          |
        | 2.042 | is corrected     |
        | 2.038 | is not corrected |

    Scenario Outline: They must also bend by more than they stray from the curve, and most at the start
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      Then the origin lies at 0.00 mm, uncorrected

      Examples:
        | shape                          | settlements         |
        | zigzags                        | 0 0.7 0.85 1.5 2.32 |
        | is softest in its second stage | 0 0.5 1.02 1.4 2.1  |

    Scenario: A first bend of 0.146 mm is enough against a standard deviation of 0.056 mm
      Six readings stray from s = 0.2 + 8σ + 200(σ − 0.1)³ by 0.005 mm times 1, −5, 10, −10, 5 and −1, which leaves the fit as it is.

      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.12 0.16 0.2 and the settlements 0.005 0.4518 0.8884 1.1116 1.5482 1.995
      Then the origin lies at 0.2000 mm, by construction

    Scenario: Where the readings reach the settlement and the cubic does not, the stress is read between them
      The same curve, with readings that stray the other way by 0.002 mm times those numbers. The last two are 1.5132 and 2.002 mm.

      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.12 0.16 0.2 and the settlements -0.002 0.4868 0.8184 1.1816 1.5132 2.002
      And the plate is known to have bedded in
      And the record gives the origin as 0.751 mm
      Then ks is 159.93, and without correction 102.60 MN/m³

    Scenario Outline: Readings without such an inflexion keep their origin
      The real test reaches 1.25 mm at 28.5 + 29.3 · 0.143/0.893 kN. With its settlements rounded to 0.01 mm, ks would be 90.6.

      Given the outside file <file>, with a <plate> mm plate
      And it is evaluated for ks
      Then ks is <ks>, and without correction <ks> MN/m³

      Examples:
        | file                      | plate | ks   |
        | forms/ks-no-inflexion.csv | 762   | 41.2 |
        | plate/a96-tps42.csv       | 610   | 90.9 |

    Scenario: A corrected origin can put 1.25 mm out of reach
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.3568 0.5984 0.9128 1.4
      Then ks is none, and without correction 145.2 MN/m³
      And the finding says "There is no ks: the readings end 1.20 mm beyond the origin and do not pass through 1.25 mm."

    Scenario Outline: The user may set the origin by hand
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      And the record gives the origin as <origin> mm
      Then the origin lies at <origin> mm, set by hand
      And ks is <ks>, and without correction <uncorrected> MN/m³

      Examples:
        | settlements              | origin | ks    | uncorrected |
        | 0 0.4768 0.8384 1.3328 2 | 0.20   | 122.1 | 104.0       |
        | 0 0.4768 0.8384 1.3328 2 | 0.00   | 104.0 | 104.0       |
        | 0 0.4 0.8 1.4 2          | 0.25   | 120.0 | 100.0       |
        | 0 0.2288 0.5664 1.4448 3 | 0.1948 | 112.0 | 101.4       |
        | 0 0.2288 0.5664 1.4448 3 | 0.10   | 106.8 | 101.4       |
