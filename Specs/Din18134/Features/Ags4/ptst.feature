@ags4 @group-PTST
Feature: PTST, laboratory permeability tests

  Rule: k follows from Darcy's law, and is corrected to 20 °C

    # k = QL/(Aht) = 100 ml × 120 mm / (7854 mm² × 300 mm × 250 s). Water is 1.30 times as viscous at 10 °C, and 0.80 times at 30 °C.
    Scenario Outline: A constant head
      Given 100 ml pass a specimen 120 mm long and 100 mm across in 250 s, under a head of 300 mm at <temperature> °C
      Then k is within 0.5 % of <k> m/s

      Examples:
        | temperature | k        |
        | 20          | 2.037e-5 |
        | 10          | 2.655e-5 |
        | 30          | 1.622e-5 |

    # k = aL/(At) ln(h₀/h₁) = (5/100)² × 0.12 m / 600 s × ln 2
    Scenario: A falling head
      Given the head in a 5 mm standpipe on a specimen 120 mm long and 100 mm across falls from 1000 to 500 mm in 600 s
      Then k is within 0.5 % of 3.466e-7 m/s

  Rule: Void ratio and dry density are checked against each other, with a particle density in Mg/m³ that may be assumed

    Scenario Outline: A stored specimen
      Given a file whose PTST has:
        | PTST_DDEN | PTST_VOID | PTST_K   | PTST_PDEN  |
        | 1.87      | <e>       | 5.4E-011 | <particle> |
      Then k is within 0.5 % of 5.4e-11 m/s
      And its void ratio <verdict>

      Examples:
        | e     | particle | verdict           |
        | 0.417 | 2.65     | agrees            |
        | 0.425 | #2.65    | agrees            |
        | 0.375 | #2.65    | differs           |
        | 0.417 |          | cannot be checked |

  Rule: The method, the laboratory and its accreditation travel with the test

    Scenario: They are read
      Given a file whose PTST has:
        | PTST_METH | PTST_LAB   | PTST_CRED |
        | ISO 17892 | Sample Lab | None      |
      Then the test was made by "Sample Lab" to "ISO 17892", with the accreditation "None"

  Rule: Without a cv, k decides how fast a ground drains

    Scenario: A ground is made from a permeability test
      Given a file whose PTST has:
        | SPEC_DPTH | PTST_K  |
        | 1.00      | 4.1E-06 |
      Then a ground made from it has a permeability_m_per_s of 4.1e-6
