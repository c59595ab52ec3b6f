@report
Feature: Each method fills its own part of the report
  Points are a stress in MN/m² and a settlement in mm. A value between asterisks is printed as a result.
  Every text must also be there in German, with the same figures.

  Rule: A strain modulus test shows its parabolas and their secants

    Scenario: Example 9.1
      The figures are those of Table 3, and the points lie on its parabolas.

      Given the readings of example 9.1
      Then the report's section has the headlines:
        | name    | value | unit  | note                           |
        | Eᵥ₁     | 29.0  | MN/m² | Strain modulus, first loading  |
        | Eᵥ₂     | 78.9  | MN/m² | Strain modulus, second loading |
        | Eᵥ₂/Eᵥ₁ | 2.72  |       | Ratio of the moduli            |
      And its table is:
        | name                         | unit        | First loading | Second loading |
        | σ₀ₘₐₓ                        | MN/m²       | 0.500         | 0.420          |
        | a₀                           | mm          | 0.285         | 2.646          |
        | a₁                           | mm/(MN/m²)  | 12.270        | 6.637          |
        | a₂                           | mm/(MN/m²)² | -9.034        | -7.574         |
        | Eᵥ = 1.5 r / (a₁ + a₂ σ₀ₘₐₓ) | MN/m²       | *29.0*        | *78.9*         |
        | Eᵥ₂/Eᵥ₁                      |             | *2.72*        |                |
      And its chart shows:
        | mark  | label     | points                                                             |
        | curve |           | (0.080, 1.21) to (0.500, 4.16)                                     |
        | curve |           | (0.000, 2.65) to (0.420, 4.10)                                     |
        | guide | 0.3 σ₀ₘₐₓ | 0.150                                                              |
        | guide | 0.7 σ₀ₘₐₓ | 0.350                                                              |
        | guide | σ₀ₘₐₓ     | 0.500                                                              |
        | line  | Secant    | (0.150, 1.92) to (0.350, 3.47), marked (0.150, 1.92) (0.350, 3.47) |
        | line  | Secant    | (0.150, 3.47) to (0.350, 4.04), marked (0.150, 3.47) (0.350, 4.04) |
      And it explains "Least squares of s = a₀ + a₁σ₀ + a₂σ₀² (8.2), with r = 150 mm."
      And it remarks nothing

    Scenario: Without a second loading, the headlines say so
      Given the readings of example 9.1
      And the record ends with stage 9
      Then the report's section has the headlines:
        | name    | value | unit  | note                          |
        | Eᵥ₁     | 29.0  | MN/m² | Strain modulus, first loading |
        | Eᵥ₂     | none  | MN/m² | No second loading to evaluate |
        | Eᵥ₂/Eᵥ₁ | none  |       | Ratio of the moduli           |

    Scenario: A second loading that starts at no settlement is drawn from there
      Given a test on a 300 mm plate with the stresses 0 0.1 0.2 0.4 0 0.1 0.2 and the settlements 0 1 2 4 0 1 2
      Then its curves run from (0.100, 1.00) to (0.400, 4.00) and from (0.000, 0.00) to (0.200, 2.00)

    Scenario: A third loading is set against the second
      Given the readings of example 9.1
      And a row 0 MN/m², 2.7 mm is put in before stage 15
      And a row 0.42 MN/m², 4.18 mm is put in before stage 16
      Then it remarks "Third loading: 4.18 mm at 0.420 MN/m², which is +0.05 mm against the second."

    Scenario Outline: Loadings have names as far as the standard knows them
      Then loading <number> is called "<name>"

      Examples:
        | number | name          |
        | 3      | Third loading |
        | 4      | Loading 4     |

  Rule: A ks test shows where its stress was read

    Scenario: A corrected origin comes with its construction
      The readings lie on s = 0.2 + 8σ + 200(σ − 0.1)³.

      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.4768 0.8384 1.3328 2
      Then the report's section has the headlines:
        | name            | value | unit  | note                         |
        | kₛ              | 122.1 | MN/m³ | Modulus of subgrade reaction |
        | kₛ, uncorrected | 104.0 | MN/m³ | From the zero reading        |
        | Origin 0*       | 0.20  | mm    | From the inflexion tangent   |
      And its table is:
        | name                           | unit  | Uncorrected | Result  |
        | Origin                         | mm    | 0.000       | 0.200   |
        | Settlement at which σ₀ is read | mm    | 1.250       | 1.450   |
        | σ₀                             | MN/m² | 0.1300      | 0.1526  |
        | kₛ = σ₀ / 0.00125 m            | MN/m³ | 104.0       | *122.1* |
      And its chart shows:
        | mark    | label                                          | points                                               |
        | curve   |                                                | (0.000, 0.00) to (0.200, 2.00)                       |
        | line    | Tangent at the inflexion                       | (0.000, 0.20) to (0.200, 1.80), marked (0.100, 1.00) |
        | origin  | 0*                                             | 0.20                                                 |
        | reading | Reading for kₛ; 0* + 1.25 mm; σ₀ = 0.153 MN/m² | (0.153, 1.45)                                        |
      And it explains "Uncorrected, σ₀ is interpolated between the readings. From 0*, it is read off the least-squares cubic (8.3)."

    Scenario: A straight curve has none
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 0.4 0.8 1.4 2
      Then its chart shows:
        | mark    | label                                         | points        |
        | reading | Reading for kₛ; s = 1.25 mm; σ₀ = 0.125 MN/m² | (0.125, 1.25) |
      And the headline Origin 0* notes "Not corrected: the readings show no inflexion"

    Scenario Outline: With an origin set by hand, the cubic is used only if it has an inflexion and the origin moves
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements <settlements>
      And the record gives the origin as <origin> mm
      Then the headline Origin 0* notes "Set by hand"
      And it explains "<explanation>"

      Examples:
        | settlements              | origin | explanation                                    |
        | 0 0.4 0.8 1.4 2          | 0.25   | σ₀ is interpolated between the readings (8.3). |
        | 0 0.4768 0.8384 1.3328 2 | 0      | σ₀ is interpolated between the readings (8.3). |
        | 0 0.4768 0.8384 1.3328 2 | 0.1    | Uncorrected, σ₀ is interpolated                |

    Scenario: A plate that stops short of 1.25 mm
      Given a ks test on a 762 mm plate with the stresses 0 0.1 0.2 and the settlements 0 0.5 1
      Then the headline kₛ notes "1.25 mm was not reached"

  Rule: BS 1377 shows each step from the stress to the CBR

    Scenario: With everything that a user can state
      3.534 kN is 0.05 MN/m² under this plate. The CBR is 6.1·10⁻⁸ · 70 000^1.733, and E is (π/4) · 0.91 · 0.3 m · k.

      Given a test on a 300 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.5 1 1.5 2
      And the method is bs-1377
      And the user states the dead load 3.5343 kN
      And the user states the plate factor 0.5
      And the user states the Poisson's ratio 0.3
      Then the report's section has the headlines:
        | name | value  | unit  | note                                       |
        | CBR  | 15.2   | %     | Equivalent CBR                             |
        | k₇₆₂ | 70.0   | MN/m³ | Modulus of subgrade reaction, 762 mm plate |
        | p    | 0.1750 | MN/m² | Stress at 1.25 mm                          |
      And its table is:
        | name                           | unit  | Value  |
        | Seating and dead load, added   | kN    | 3.53   |
        | p at 1.25 mm                   | MN/m² | 0.1750 |
        | k = p / 0.00125 m              | MN/m³ | 140.0  |
        | Plate factor f, as given       |       | 0.500  |
        | k₇₆₂ = f k                     | MN/m³ | *70.0* |
        | CBR                            | %     | *15.2* |
        | E = (π/4)(1 − ν²) D k, ν = 0.3 | MN/m² | *30.0* |
      And its chart shows:
        | mark    | label                                            | points                         |
        | curve   |                                                  | (0.000, 0.00) to (0.200, 2.00) |
        | reading | Stress at 1.25 mm; s = 1.25 mm; σ₀ = 0.125 MN/m² | (0.125, 1.25)                  |
      And it explains "p is read between two readings, with no corrected origin. CBR = 0.000000061 · k₇₆₂^1.733, with k₇₆₂ in kN/m³."

    Scenario: With nothing stated
      Given a test on a 762 mm plate with the stresses 0 0.01 0.02 0.030125 0.04 and the settlements 0 0.4 0.8 1.25 1.7
      And the method is bs-1377
      Then its table is:
        | name                         | unit  | Value  |
        | Seating and dead load, added | kN    | 0.00   |
        | p at 1.25 mm                 | MN/m² | 0.0301 |
        | k = p / 0.00125 m            | MN/m³ | 24.1   |
        | Plate factor f               |       | 1.000  |
        | k₇₆₂ = f k                   | MN/m³ | *24.1* |
        | CBR                          | %     | *2.4*  |

  Rule: A declared method shows how each of its figures comes about

    Scenario: The secants of CNR 146
      Given a test on a 300 mm plate with the stresses 0 0.05 0.15 0.25 0.35 0.05 0.15 0.25 0.05 0.25 and the settlements 0 0.2 1 1.6 2 1.5 1.7 1.85 1.6 1.9
      And the method is cnr-146
      Then the report's section has the headlines:
        | name   | value | unit  | note                           |
        | Md     | 50.0  | MN/m² | Secant modulus, first loading  |
        | Md'    | 200.0 | MN/m² | Secant modulus, second loading |
        | Md/Md' | 0.25  |       | Ratio                          |
      And its table is:
        | name                     | unit  | Value   |
        | Δσ, 0.15 to 0.25 MN/m²   | MN/m² | 0.1000  |
        | Δs, with Md = 1 D Δσ/Δs  | mm    | 0.600   |
        | Md                       | MN/m² | *50.0*  |
        | Δσ, 0.15 to 0.25 MN/m²   | MN/m² | 0.1000  |
        | Δs, with Md' = 1 D Δσ/Δs | mm    | 0.150   |
        | Md'                      | MN/m² | *200.0* |
        | Md/Md'                   |       | *0.25*  |
      And its chart shows:
        | mark  | label  | points                                                             |
        | curve |        | (0.000, 0.00) to (0.350, 2.00)                                     |
        | curve |        | (0.050, 1.50) to (0.250, 1.85)                                     |
        | line  | Secant | (0.150, 1.00) to (0.250, 1.60), marked (0.150, 1.00) (0.250, 1.60) |
        | line  | Secant | (0.150, 1.70) to (0.250, 1.85), marked (0.150, 1.70) (0.250, 1.85) |
      And it explains "Values between two readings lie on the straight line that joins them. Nothing is extrapolated. Variant: 150-250."

    Scenario: The stress of K30
      Given a test on a 300 mm plate with the stresses 0 0.04 0.08 0.12 and the settlements 0 0.3 0.85 1.65
      And the method is k30
      Then the report's section has the headlines:
        | name | value | unit  | note                         |
        | K30  | 80.0  | MN/m³ | Modulus of subgrade reaction |
      And its table is:
        | name              | unit  | Value  |
        | Stress at 1.25 mm | MN/m² | 0.1000 |
        | K30               | MN/m³ | *80.0* |
      And its chart shows:
        | mark    | label                                            | points                         |
        | curve   |                                                  | (0.000, 0.00) to (0.120, 1.65) |
        | reading | Stress at 1.25 mm; s = 1.25 mm; σ₀ = 0.100 MN/m² | (0.100, 1.25)                  |
