@ags4 @group-PLTG
Feature: PLTG, plate loading tests
  A test travels as one PLTG row for each load cycle, with its readings in PLTT.

  Rule: A row stands for one cycle, and Ev2 is filled on the second only

    Scenario Outline: The standard's example is written in each version
      Given the standard's strain modulus example
      When it is written as AGS <version>
      Then the file breaks no AGS4 rule
      And PLTG has the rows:
        | PLTG_CYC | PLTG_PDIA | PLTG_FA0 | PLTG_FA1 | PLTG_FA2 | PLTG_SMOD | PLTG_EV2 |
        | 1        | 300       | 0.285    | 12.270   | -9.034   | 29.0      |          |
        | 2        | 300       | 2.646    | 6.637    | -7.574   | 78.9      | 78.9     |

      Examples:
        | version |
        | 4.0.3   |
        | 4.0.4   |
        | 4.1     |
        | 4.1.1   |
        | 4.2     |

  Rule: The factors belong to the DIN strain modulus test alone

    Scenario: A ks test has a modulus of subgrade reaction and no factors
      Given the standard's subgrade reaction example
      When it is written as AGS 4.1.1
      Then the file breaks no AGS4 rule
      And PLTG has no heading PLTG_FA1
      And its PLTG_MOSR is within 2 % of 148.8

  Rule: The row says when, in what weather and on what the test was made

    Scenario: A test on a stabilised layer
      Given the standard's strain modulus example
      And it was made on 2024-07-23 in "dry, warm" weather, on soil with 3.5 % of cement
      When it is written as AGS 4.1.1
      Then PLTG has the rows:
        | PLTG_DATE  | PLTG_STAB | PLTG_STYP | PLTG_ENV  | PLTG_METH                       |
        | 2024-07-23 | 3.5       | cement    | dry, warm | DIN 18134 - 300, strain modulus |
        | 2024-07-23 | 3.5       | cement    | dry, warm | DIN 18134 - 300, strain modulus |

  Rule: A stage counts with its last reading and the mean of its gauges, and the seating load is not added

    Scenario: Three gauges are read twice in a stage
      Given a file whose PLTG has:
        | LOCA_ID | PLTG_CYC | PLTG_PDIA | PLTG_SEAT |
        | TP1     | 1        | 300       | 1.0       |
      And its PLTT has:
        | LOCA_ID | PLTG_CYC | PLTT_STG | PLTT_TIME | PLTT_LOAD | PLTT_SET1 | PLTT_SET2 | PLTT_SET3 | PLTT_SET4 |
        | TP1     | 1        | 1        | 2.0       | 10.0      | 0.90      | 1.00      | 1.10      |           |
        | TP1     | 1        | 1        | 1.0       | 10.0      | 0.80      | 0.90      | 1.00      |           |
        | TP1     | 1        | 2        | 2.0       | 20.0      | 1.70      | 2.10      | 2.20      |           |
        | TP1     | 1        | 3        | 2.0       | 30.0      | 3.00      | 3.00      | 3.00      |           |
      Then its plate test has the loads 10, 20, 30 kN and the settlements 1, 2, 3 mm
      And its plate test has a finding about PLTG_SEAT

  Rule: A stored result that the readings do not support gets a finding

    # 10 kN for each millimetre under a 300 mm plate is Ev = 1.5 × 150 mm × 0.1415 MN/m² per mm = 31.8 MN/m².
    Scenario Outline: A modulus is stored beside its readings
      Given a file whose PLTG has:
        | LOCA_ID | PLTG_CYC | PLTG_PDIA | PLTG_FA0 | PLTG_FA1 | PLTG_FA2 | PLTG_SMOD | PLTG_EV2 |
        | TP1     | 1        | 300       | 0.00     | <a1>     | 0.00     | <Ev>      | <Ev2>    |
      And its PLTT has:
        | LOCA_ID | PLTG_CYC | PLTT_STG | PLTT_LOAD | PLTT_SET1 |
        | TP1     | 1        | 1        | 10.0      | 1.00      |
        | TP1     | 1        | 2        | 20.0      | 2.00      |
        | TP1     | 1        | 3        | 30.0      | 3.00      |
      Then its plate test has <finding>

      Examples:
        | a1   | Ev   | Ev2  | finding                   |
        | 7.07 | 32.4 |      | no finding about PLTG_    |
        | 7.07 | 32.6 |      | a finding about PLTG_SMOD |
        | 7.50 | 31.8 |      | a finding about PLTG_FA0  |
        | 7.07 | 31.8 | 80.0 | a finding about PLTG_EV2  |
