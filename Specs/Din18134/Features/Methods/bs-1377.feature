@method-bs-1377 @clause-method
Feature: BS 1377-9, with the equivalent CBR of IAN 73/06

  Rule: The CBR follows from the stress at 1.25 mm

    Scenario: A k762 of 24 100 kN/m³ gives the published 2.4 %
      Given a test on a 762 mm plate with the stresses 0 0.01 0.02 0.030125 0.04 and the settlements 0 0.4 0.8 1.25 1.7
      And the method is bs-1377
      Then the figure k762MNm3 is 24.1
      And the figure cbrPercent is 2.4
      And the audit finds nothing
      And the report's section is headed by 2.4, 24.1, 0.0301, and claims no conformance

    Scenario Outline: The published plate factors are met, and none is made up beyond them
      Given a test on a <plate> mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.5 1 1.5 2
      And the method is bs-1377
      Then the figure kMNm3 is 100.0
      And the figure k762MNm3 is <k762>

      Examples:
        | plate | k762  |
        | 299   | none  |
        | 300   | 44.2  |
        | 455   | 62.9  |
        | 610   | 81.6  |
        | 762   | 100.0 |
        | 763   | none  |

    Scenario Outline: Nothing is extrapolated
      Given a test on a 762 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.3 0.6 0.9 <last>
      And the method is bs-1377
      Then the figure kMNm3 is <k>
      And the audit finds <finding>

      Examples:
        | last | k     | finding                 |
        | 1.25 | 160.0 | nothing                 |
        | 1.24 | none  | a note on method-figure |

    Scenario: The origin is never corrected
      Given the readings of example 9.2
      And the method is bs-1377
      Then the figure kMNm3 is 136.0

    Scenario: The user states a dead load, a plate factor and Poisson's ratio
      3.534 kN is 0.05 MN/m² under this plate, so k is 0.175 MN/m² over 1.25 mm, and E is (π/4) · 0.91 · 0.3 m · k.

      Given a test on a 300 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.5 1 1.5 2
      And the method is bs-1377
      And the user states the seating load 1 kN
      And the user states the dead load 2.534 kN
      And the user states the plate factor 0.5
      And the user states the Poisson's ratio 0.3
      Then the figure k762MNm3 is 70.0
      And the figure elasticModulusMPa is 30.0
      And the audit finds a note on method-added-load
      And record.json, readings.csv and AGS4 each give the same method and figures back
      And in AGS4, PLTG_SEAT of cycle 1 is 1.0
      And in AGS4, PLTG_MOSR of cycle 1 is 70.0
      And in AGS4, PLTG_EMOD of cycle 1 is 30.0
      And in AGS4, PLTG_FA1 of cycle 1 is none

    Scenario: DIN 18134 does not pass over such a choice in silence
      Given the readings of example 9.1
      And the user states the dead load 1 kN
      Then the evaluation is refused with "din-18134-2001 takes no dead load. Leave it out, or choose another method."

  Rule: Real tests come out as their laboratory has them

    Scenario Outline: The A96 tests name the method themselves
      Given the test <location> of the A96 investigation
      Then the test was evaluated by bs-1377
      And the figure cbrPercent is within 5 % of <laboratory>
      And Ev1 is <Ev1 in release 0.1> and Ev2 is none
      And the audit finds a note on method-added-load
      And record.json, readings.csv and AGS4 each give the same method and figures back

      Examples:
        | location | laboratory | Ev1 in release 0.1 |
        | TPS32A   | 15.7       | 51.4996            |
        | TPS33    | 17.5       | 48.9182            |
        | TPS37    | 22.4       | 41.6588            |
        | TPS42    | 18.4       | 48.1631            |

    Scenario Outline: They give ks on request, from the loads as written and with no correction
      Given the ks test <location> of the A96 investigation
      Then ks is <ks>, and without correction <ks> MN/m³
      And record.json, readings.csv and AGS4 each give the same method and figures back

      Examples:
        | location | ks    |
        | TPS32A   | 83.1  |
        | TPS33    | 88.3  |
        | TPS37    | 102.3 |
        | TPS42    | 90.9  |

    Scenario Outline: A file's words choose the method
      Then the words "<words>" in PLTG_METH choose <method>

      Examples:
        | words                      | method         |
        | BS1377:Part 9:1990, cl 4.1 | bs-1377        |
        | bs 1377-9                  | bs-1377        |
        | DIN18134 Strain Modulus    | din-18134-2001 |
        | DIN 18134:2012-04          | din-18134-2012 |
        | NLT-357/98                 | nlt-357        |
        | B.S. 1377 Pt 9             | bs-1377        |
        | C.N.R. B.U. n. 146/92      | cnr-146        |
        | CNR BU 146                 | cnr-146        |
        | BS 13770                   | nothing        |
        | Block 30, in-house         | nothing        |
        | BS.1377.                   | bs-1377        |
        | B.S.EN 1377                | nothing        |
        | test.B.S. 1377             | bs-1377        |
        | Part B.BS 1377             | bs-1377        |
        | In situ.K 30               | k30            |
        | site A K 30                | k30            |
        | K30, part B                | k30            |
        | K30, part B.               | k30            |
        | IAN 73/06                  | bs-1377        |

  Rule: The load is doubled five times, and further while the plate is short of 1.25 mm

    Scenario Outline: The programme
      Given the method is bs-1377
      And ground that settles <compliance> mm for each MN/m²
      When the method's programme is followed on a <plate> mm plate
      Then the readings are taken at <stresses> MN/m²
      And the audit finds nothing

      Examples:
        | plate | compliance | stresses                                |
        | 300   | 10         | 0.005 0.025 0.05 0.1 0.2 0.4 0.005      |
        | 300   | 2          | 0.005 0.025 0.05 0.1 0.2 0.4 0.8 0.005  |
        | 762   | 10         | 0.0025 0.0125 0.025 0.05 0.1 0.2 0.0025 |

    Scenario: The bench finds the modulus of elastic ground
      The stress at 1.25 mm includes the seating stress, from which the settlement is counted: 4.7 % of it here.

      Given the method is bs-1377
      And the user states the Poisson's ratio 0.3
      When the bench runs the method on elastic ground of 30 MN/m² with a 610 mm plate
      Then the figure elasticModulusMPa is within 1 % of 31.35
      And record.json, readings.csv and AGS4 each give the same method and figures back

  Rule: The audit asks for about five increments, and says why there is no CBR

    Scenario Outline: Fewer than four get a note
      Given a test on a 762 mm plate with the stresses <stresses> and the settlements <settlements>
      And the method is bs-1377
      Then the audit finds <finding>

      Examples:
        | stresses            | settlements   | finding                 |
        | 0 0.05 0.1 0.15 0.2 | 0 0.5 1 1.5 2 | nothing                 |
        | 0 0.05 0.1 0.2      | 0 0.5 1 2     | a note on method-stages |

    Scenario: One increment gives a CBR, though DIN 18134 could fit no curve to it
      Given a test on a 762 mm plate with the stresses 0 0.2 and the settlements 0 2
      And the method is bs-1377
      And the record gives the reason for breaking off as "The pump failed."
      Then the figure kMNm3 is 100.0
      And Ev1 is none and Ev2 is none
      And the audit finds a violation of interrupted

    Scenario: A plate outside the published factors needs one from the user
      Given a test on a 763 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.5 1 1.5 2
      And the method is bs-1377
      Then the finding says "There is no CBR: the plate factor is known from 300 to 762 mm only, and none is given."

    Scenario: A plate that stops short has none
      Given a test on a 762 mm plate with the stresses 0 0.05 0.1 0.15 0.2 and the settlements 0 0.3 0.6 0.9 1.2
      And the method is bs-1377
      Then the finding says "There is no CBR: the readings do not pass through 1.25 mm."

    Scenario Outline: A requirement on Ev2 is judged by DIN's parabolas, which need DIN's stages
      Given the contract requires an Ev2 of 45 MN/m²
      And the contract allows a ratio of 3
      And a test by the book on a 300 mm plate
      And the method is bs-1377
      And it is first loaded to <loading> MN/m²
      And it is reloaded to <reloading> MN/m²
      When the test is held against the contract
      Then the verdict on ev2 is <on Ev2>
      And the verdict on ratio is <on the ratio>

      Examples:
        | loading                      | reloading                | on Ev2       | on the ratio |
        | 0.08 0.16 0.25 0.33 0.42 0.5 | 0.08 0.16 0.25 0.33 0.42 | pass         | pass         |
        | 0.1 0.2 0.3 0.4 0.5          | 0.1 0.2 0.3 0.4          | inconclusive | inconclusive |
        | 0.1 0.2 0.3 0.4 0.5          | 0.1 0.2 0.3 0.4 0.5      | pass         | inconclusive |
