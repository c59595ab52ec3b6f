@clause-5.8
Feature: 5.8 Calibration of the apparatus

  Rule: The apparatus is calibrated before its first use, and then every year

    Scenario Outline: The last calibration is held against the day of the test
      Given a test by the book on a 300 mm plate
      And the record gives the date as 2025-06-16
      And the record gives the last calibration as <value>
      Then the audit finds <finding>

      Examples:
        | value      | finding                        |
        | 2025-06-17 | a violation of calibration-age |
        | 2025-06-16 | nothing                        |
        | 2024-06-17 | nothing                        |
        | 2024-06-16 | nothing                        |
        | 2024-06-15 | a violation of calibration-age |

    Scenario: The finding gives both dates
      Given a test by the book on a 300 mm plate
      And the record gives the date as 2025-06-16
      And the record gives the last calibration as 2024-02-01
      Then the finding says "Last calibration: 2024-02-01; required: within the year up to 2025-06-16."
      And in German it says "Letzte Kalibrierung: 01.02.2024; gefordert: innerhalb des Jahres bis zum 16.06.2025."

  Rule: A repair calls for a new calibration

    Scenario Outline: A repair between calibration and test is reported
      Given a test by the book on a 300 mm plate
      And the record gives the date as 2025-06-16
      And the record gives the last calibration as 2025-03-01
      And the record gives the last repair as <value>
      Then the audit finds <finding>

      Examples:
        | value      | finding                                 |
        | 2025-02-28 | nothing                                 |
        | 2025-03-01 | nothing                                 |
        | 2025-03-02 | a violation of calibration-after-repair |
        | 2025-06-16 | a violation of calibration-after-repair |
        | 2025-06-17 | nothing                                 |

    Scenario: Without a word on repairs, that stays open
      Given a test by the book on a 300 mm plate
      And the record does not give the last repair
      Then the audit could not check calibration-after-repair
