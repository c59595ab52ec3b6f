@clause-8.1
Feature: 8.1 The record and the report

  Rule: Each stage has its average stress and its settlement

    Scenario Outline: The stress is the load over the plate's area
      Then <load> kN on a <plate> mm plate is <stress> MN/m²

      Examples:
        | plate | load  | stress |
        | 300   | 35.34 | 0.500  |
        | 600   | 70.69 | 0.2500 |
        | 762   | 91.21 | 0.2000 |

    Scenario Outline: A reading that is no number is refused
      Given the readings of example 9.1
      And a row <stress> MN/m², <settlement> mm is put in before stage <stage>
      Then the evaluation is refused at stage <stage> with "the load or the settlement is not a number. Correct the reading, or remove it."

      Examples:
        | stage | stress | settlement |
        | 0     | NaN    | 0          |
        | 3     | 0.2    | NaN        |

    Scenario: A load that pulls is refused
      Given the readings of example 9.1
      And a row -0.026 MN/m², 0 mm is put in before stage 0
      Then the evaluation is refused at stage 0 with "the load is negative, but a plate cannot pull. Give compression as positive."

    Scenario: A load cell that shows a little less than nothing is not
      Given the readings of example 9.1
      And a row -0.025 MN/m², 0 mm is put in before stage 0
      Then Ev1 is 29.0 and Ev2 is 78.9 MN/m²

    Scenario Outline: A settlement that shrinks under a higher load, by more than the gauge may err, gets a note
      Given a test by the book on a 300 mm plate
      And the first loading settles to 0.5 1 <third> 1.9 2.5 3 mm
      Then the audit finds <finding>

      Examples:
        | third | finding                    |
        | 0.96  | nothing                    |
        | 0.95  | a note on settlement-falls |

    Scenario: A gauge that was zeroed again for the second loading gets that note too
      Given a test on a 300 mm plate with the stresses 0 0.08 0.16 0.25 0.33 0.42 0.5 0.25 0.125 0 0.08 0.16 0.25 0.33 0.42 and the settlements 0 1.15 2.09 2.87 3.25 3.8 4.21 3.95 3.7 2.59 0.63 0.94 1.19 1.39 1.54
      Then the audit finds a note on settlement-falls
      And the finding points to stage 10
      And the finding sets 0.63 mm against at least 2.59 mm

  Rule: With a fulcrum, the settlement is the dial's reading times hP/hM

    Scenario Outline: Equation 1 is applied
      Then with a lever ratio of <ratio> a dial reading of <dial> mm is a settlement of <settlement> mm

      Examples:
        | ratio | dial | settlement |
        | 1.333 | 3.16 | 4.21       |
        | 1     | 3.16 | 3.16       |

  Rule: The report gives the items a to l

    Scenario Outline: An item that is missing from details offered as complete is reported
      Given a test by the book on a 300 mm plate
      And the record does not give the <item>
      Then the audit finds a violation of <rule>

      Examples: The plate (b), the readings (j) and the curves (k) are in every record
        | item                | rule              |
        | location            | report-location   |
        | contact arm         | report-device     |
        | type of soil        | report-soil       |
        | bedding             | report-bedding    |
        | weather             | report-weather    |
        | date                | report-date       |
        | time of the start   | report-times      |
        | time of the end     | report-times      |
        | soil after the test | report-soil-after |

    Scenario: There need not have been anything unusual to observe
      Given a test by the book on a 300 mm plate
      And the record does not give the observations
      Then the audit finds nothing
      And the audit could not check report-observations

    Scenario: From details that are not offered as complete, a missing item stays open
      Given a test by the book on a 300 mm plate
      And the record gives the details as partial
      And the record does not give the weather
      And the record does not give the contact arm
      Then the audit finds nothing
      And the audit could not check report-weather, report-device, lever-ratio, fulcrum-depth
