@ags4 @group-PMTL
Feature: PMTL, pressuremeter loops
  PMTL sums up each unloading and reloading. The readings behind it are in PMTD.

  Rule: A loop has a shear modulus, and a mean and a range of strain and of pressure

    # The radius at the loop's middle is 40 + 10 mm, so 0.1 mm is a strain of 0.2 %, and G = 400 kPa / (2 × 0.002).
    Scenario: One loop
      Given an 80 mm probe with the readings:
        | PMTD_TPC  | 0    | 1000  | 800   | 600  | 800  | 1000  | 1200  |
        | PMTD_SAME | 0.00 | 10.05 | 10.01 | 9.95 | 9.99 | 10.05 | 12.00 |
      Then its loops are:
        | G, MPa | mean strain, % | strain range, % | mean pressure, kPa | pressure range, kPa |
        | 100    | 25             | 0.2             | 800                | 400                 |

  Rule: Neither a hold nor the final unloading is a loop

    Scenario: The pressure sags during a hold, and is let off at the end
      Given an 80 mm probe with the readings:
        | PMTD_TPC  | 0    | 1000 | 920  | 1000 | 1200 | 600  | 0    |
        | PMTD_SAME | 0.00 | 1.00 | 0.99 | 1.02 | 2.00 | 1.90 | 1.00 |
      Then it has no loop

  Rule: PMTL_NLSA and PMTL_NLSB are Bolton and Whittle's α and β

    # The pressure follows η γ^β, and α = ηβ.
    Scenario Outline: Reloading follows a power law
      Given a loop whose reloading follows <eta> MPa times the shear strain to the power <beta>
      When its loops are written as AGS <version>
      Then the file breaks no AGS4 rule
      And PMTL has the rows:
        | PMTL_LNO | PMTL_NLSA | PMTL_NLSB |
        | 1        | <alpha>   | <beta>    |

      Examples:
        | eta | beta  | alpha  | version |
        | 10  | 0.600 | 6.000  | 4.0.3   |
        | 50  | 1.000 | 50.000 | 4.2     |

  Rule: A file may sum up its loops without their readings

    # With β = 1 and a Poisson's ratio of 0.3, E = 2.6 G.
    Scenario: A ground is made from stored loops
      Given a file whose PMTL has:
        | PMTG_DPTH | PMTL_LNO | PMTL_GAA | PMTL_PRSA | PMTL_NLSB |
        | 2.70      | 1        | 100      | 284       | 1.000     |
      Then a ground made from it has a youngs_modulus_MPa of 260
