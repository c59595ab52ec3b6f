@methods @clause-method
Feature: The audit of methods other than DIN 18134

  Rule: The record must show a loading

    Scenario Outline: It needs a zero reading and a higher load, with a settlement that grows
      Given a test on a 300 mm plate with the stresses <stresses> and the settlements <settlements>
      And the method is k30
      Then the evaluation is refused at stage 1 with "the first loading needs a zero reading and a higher load, with a settlement that grows. Check the columns."

      Examples:
        | stresses  | settlements |
        | 0.04 0.04 | 0 1         |
        | 0 0.04    | 1 1         |

    Scenario: A single reading is none
      Given a test on a 300 mm plate with the stresses 0.04 and the settlements 1
      And the method is k30
      Then the evaluation is refused with "the first loading needs a zero reading and a higher load, with a settlement that grows. Check the columns."

  Rule: The plate, the gauge's range and the course of the test are checked

    Scenario: Another plate is evaluated, with a finding
      Given a test on a 450 mm plate with the stresses 0 0.25 0 0.2 and the settlements 0 2.25 1.1 2
      And the method is nf-p94-117-1
      Then Ev1 is 37.5 and Ev2 is 75.0 MN/m²
      And the audit finds a violation of method-plate
      And the finding says "Size of the plate: 450 mm; required: 600 mm."

    Scenario Outline: A settlement beyond the gauge's stated range is reported
      Given a test on a 600 mm plate with the stresses 0 0.25 0 0.2 and the settlements 0 2.25 1.1 2
      And the method is nf-p94-117-1
      And the record gives the gauge's range as <range>
      Then the audit finds <finding>

      Examples:
        | range   | finding                           |
        | 2.25 mm | nothing                           |
        | 2.24 mm | a violation of within-gauge-range |

    Scenario: A test that broke off is not blamed for each missing stage, and has no figure that needs them
      Given a test on a 600 mm plate with the stresses 0 0.25 and the settlements 0 2.25
      And the method is nf-p94-117-1
      And the record gives the reason for breaking off as "The pump failed."
      Then the audit finds a violation of interrupted and a note on method-figure and a note on method-figure
      And the finding says "There is no EV2: the record has no second loading."
      And the finding says "There is no EV2/EV1: one of its two figures is missing."

  Rule: A stage is met within 5 % of the highest load, and within a third of the smallest step

    Scenario Outline: Where the steps are wide, the 5 % decide
      Given a test on a 600 mm plate with the stresses 0 0.25 <unloaded> 0.2 and the settlements 0 2.25 1.1 2
      And the method is nf-p94-117-1
      Then the audit <outcome> method-stages
      And Ev1 is 50.0 and Ev2 is <Ev2>

      Examples: A secant from zero may start at that load too
        | unloaded | outcome         | Ev2   |
        | 0.0125   | does not report | 100.0 |
        | 0.0126   | reports         | none  |

    Scenario Outline: Where they are narrow, the third decides
      Given a test on a 300 mm plate with the stresses 0 0.04 0.08 <third> 0.16 0.2 0.24 0.28 0.32 and the settlements 0 0.2 0.3 0.5 0.6 0.8 0.9 1.1 1.3
      And the method is k30
      And the user chooses the variant china
      Then the audit <outcome> method-stages

      Examples:
        | third | outcome         |
        | 0.133 | does not report |
        | 0.134 | reports         |

    Scenario: Each run is named in its finding
      Given a test on a 600 mm plate with the stresses 0 0.25 0.1 0 0.15 and the settlements 0 2.25 2 1.1 2
      And the method is nf-p94-117-1
      Then the finding says "Unloading: the method has no stages at 0.1 MN/m²."
      And the finding says "Second loading: the record lacks the stages at 0.2 MN/m²."

    Scenario: Where there is no second loading, the unloading is free
      Given a test on a 300 mm plate with the stresses 0 0.04 0.08 0.05 and the settlements 0 0.7 1.3 1.2
      And the method is k30
      And the user chooses the variant china
      Then the audit finds nothing

    Scenario Outline: A loading that lacks a stage decides no requirement that rests on it
      Given a test on a 300 mm plate with the stresses 0 0.07 0.15 <first> 0.35 0.42 0.5 0.25 0.125 0 0.07 0.15 <second> 0.35 0.42 and the settlements <settlements>
      And the method is nlt-357
      And the contract requires an Ev2 of 45 MN/m²
      And the contract allows a ratio of 9
      When the test is held against the contract
      Then the verdict on ev2 is <on Ev2>
      And the reason on ratio ends "This decides nothing, as the <loading> stages."

      Examples:
        | first     | second    | settlements                                   | on Ev2       | loading                   |
        | 0.21      | 0.21 0.28 | 0 1 2 3 4 4.5 5 4.5 4 3 3.2 3.4 3.6 3.8 4 4.2 | pass         | first loading has 6 of 7  |
        | 0.21 0.28 | 0.21      | 0 1 2 3 3.5 4 4.5 5 4.5 4 3 3.2 3.4 3.6 4 4.2 | inconclusive | second loading has 5 of 6 |

  Rule: A plate that has not come to rest is a violation where the method gives a rate, and a note where it gives none

    Scenario Outline: The last minute of a stage must bring less than 0.02 mm
      Given a test by the book on a 300 mm plate
      And the method is <method>
      And stage 3 still settles 0.02 mm in its last minute
      Then the audit finds, among others, <finding>

      Examples:
        | method  | finding                    |
        | cnr-146 | a violation of method-rate |
        | bs-1377 | a note on method-rate      |

  Rule: A secant needs a settlement that a gauge can show

    Scenario Outline: Up to a gauge's error of 0.04 mm it is in doubt, and with none there is no modulus
      Given a test on a 600 mm plate with the stresses 0 0.25 0 0.2 and the settlements 0 2.25 1.1 <last>
      And the method is nf-p94-117-1
      Then the finding says "<words>"

      Examples:
        | last | words                                                                                                |
        | 1.14 | EV2 is in doubt: the plate settles only 0.040 mm over the interval, which is within a gauge's error. |
        | 1.1  | There is no EV2: the settlement does not grow from 0 to 0.2 MN/m².                                   |

  Rule: A loading is given up once it has settled 15 mm, counted beyond the settlement at which the method ends

    Background:
      Given ground that settles 10 mm for each MN/m²

    Scenario: The load is released, there is no second loading, and the last reading enters no figure
      The second stage starts at 0.8 mm and sinks 2 mm every ten seconds.

      Given the method is cnr-146
      And from stage 2 on, the minutes of each hold add 12 12 0 mm
      When the method's programme is followed on a 300 mm plate
      Then the readings are taken at 0.02 0.05 0.1 0.05 MN/m²
      And stage 2 is read after 80 s
      And the finding says "Loading ended because the ground gave way. The last reading enters no figure. This concerns the stage at 0.100 MN/m² in cycle 1."
      And the audit does not report method-stages
      And the audit does not report method-rate

    Scenario: K30 ends at 1.25 mm, and so is given up at 16.25 mm
      The second stage starts at 0.7 mm and sinks 1 mm every ten seconds.

      Given the method is k30
      And from stage 2 on, the minutes of each hold add 6 6 6 0 mm
      When the method's programme is followed on a 300 mm plate
      Then stage 2 is read after 160 s
      And the figure k30MNm3 is none

    Scenario: Exactly 15 mm is enough
      Given the method is nf-p94-117-1
      And ground that settles 0 mm for each MN/m²
      And from stage 1 on, the minutes of each hold add 6 6 6 0 mm
      When the method's programme is followed on a 600 mm plate
      Then stage 1 is read after 150 s

    Scenario: The load at which the ground gave way need not be a stage
      Given a test on a 300 mm plate with the stresses 0 0.04 0.08 0.1 and the settlements 0 0.7 1.2 17
      And the method is k30
      And the user chooses the variant china
      And the record gives the reason for stopping as imminent failure
      Then the audit finds a note on method-gave-way and a note on method-figure
      And the finding says "There is no K30: the readings do not pass through 1.25 mm."

  Rule: A load is set to within half a percent of the highest, or half a step of the coarsest load cell that DIN 18134 allows

    Scenario Outline: Where a settlement ends the loading, the fifth stage stands for the highest at first
      Given the method is <method>
      Then its programme on a <plate> mm plate sets a load to within <tolerance> MN/m²

      Examples:
        | method       | plate | tolerance |
        | nlt-357      | 300   | 0.0025    |
        | nf-p94-117-1 | 600   | 0.00125   |
        | k30          | 300   | 0.000875  |
        | bs-1377      | 762   | 0.001     |

    Scenario Outline: For very small loads the load cell decides, which is coarser below 600 mm
      Given this method file:
        """
        format = 1
        name = "light"
        [[programme]]
        plate_mm = <plate>
        loading_MPa = [0.002, 0.004]
        [[figure]]
        id = "pMPa"
        kind = "stress"
        settlement_mm = 1
        """
      And the method is that of the file
      Then its programme on a <plate> mm plate sets a load to within <tolerance> MN/m²

      Examples:
        | plate | tolerance |
        | 599   | 0.00050   |
        | 600   | 0.00005   |

  Rule: Its rules have ids that stay the same, and names in both languages

    Scenario: The rules with the clause "method"
      Then the rules of the other methods are:
        | id                | subject                           |
        | method-plate      | Size of the plate                 |
        | method-variant    | Loading programme                 |
        | method-stages     | Number of stages                  |
        | method-hold-time  | Time for which the load was held  |
        | method-rate       | Rate of settlement at the reading |
        | method-gave-way   | Failure of the ground             |
        | method-added-load | Seating load and dead load        |
        | method-figure     | Result                            |
