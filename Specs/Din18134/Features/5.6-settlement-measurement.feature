@clause-5.6
Feature: 5.6 Settlement-measuring device

  Rule: The supports are 1500 mm from the plate's centre or more, to within 5 mm

    Scenario Outline: A short contact arm is reported
      Given a test by the book on a 300 mm plate
      And the record gives the arm's reach as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                  |
        | 1496 mm | nothing                  |
        | 1495 mm | nothing                  |
        | 1494 mm | a violation of arm-reach |

  Rule: The lever ratio is at most 2

    Scenario Outline: A long lever is reported
      Given a test by the book on a 300 mm plate
      And the record gives the lever ratio as <value>
      Then the audit finds <finding>

      Examples:
        | value | finding                    |
        | 1.99  | nothing                    |
        | 2     | nothing                    |
        | 2.01  | a violation of lever-ratio |

    Scenario: The finding gives the ratio to three decimals
      Given a test by the book on a 300 mm plate
      And the record gives the lever ratio as 2.33333
      Then the finding sets 2.333 against at most 2

  Rule: An arm with a fulcrum serves down to 0.3 m only

    Scenario Outline: A deep test with a fulcrum is reported
      Given a test by the book on a 300 mm plate
      And the record gives the lever ratio as 1.333
      And the record gives the depth as <value>
      Then the audit finds <finding>

      Examples:
        | value  | finding                      |
        | 0.29 m | nothing                      |
        | 0.3 m  | nothing                      |
        | 0.31 m | a violation of fulcrum-depth |

    Scenario: An arm in a slide bearing may go deeper
      Given a test by the book on a 300 mm plate
      And the record gives the depth as 1 m
      Then the audit finds nothing

  Rule: The settlement is measured to within 0.04 mm

    Scenario Outline: The gauge's stated error is held against the limit
      Given a test by the book on a 300 mm plate
      And the record gives the gauge's error as <value>
      Then the audit finds <finding>

      Examples:
        | value    | finding                    |
        | 0.039 mm | nothing                    |
        | 0.04 mm  | nothing                    |
        | 0.041 mm | a violation of gauge-error |

  Rule: The gauge measures up to 10 mm, and up to 15 mm with the 762 mm plate

    Scenario Outline: A short range is reported
      Given a test by the book on a <plate> mm plate
      And the record gives the gauge's range as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value   | finding                    |
        | 300   | 10.1 mm | nothing                    |
        | 300   | 10 mm   | nothing                    |
        | 300   | 9.9 mm  | a violation of gauge-range |
        | 600   | 10.1 mm | nothing                    |
        | 600   | 10 mm   | nothing                    |
        | 600   | 9.9 mm  | a violation of gauge-range |
        | 762   | 15.1 mm | nothing                    |
        | 762   | 15 mm   | nothing                    |
        | 762   | 14.9 mm | a violation of gauge-range |

    Scenario Outline: A settlement beyond the range is reported
      Given a ks test by the book on a 762 mm plate
      And the record gives the gauge's range as 16 mm
      And the first loading settles to 3 6 10.5 <last> mm
      Then the audit finds <finding>

      Examples:
        | last  | finding                           |
        | 16    | nothing                           |
        | 16.01 | a violation of within-gauge-range |

    Scenario Outline: Where the range is not stated, a settlement beyond the standard's gets a note
      Given a ks test on a 762 mm plate with the stresses 0 0.04 0.08 0.14 0.2 and the settlements 0 3 6 10.5 <last>
      Then the audit finds <finding>

      Examples:
        | last  | finding                      |
        | 15    | nothing                      |
        | 15.01 | a note on within-gauge-range |

    Scenario: A site file states the range
      Given the outside file forms/beyond-gauge-range.csv, with a 762 mm plate
      Then the audit finds a violation of within-gauge-range
      And the finding sets 18.5 mm against at most 15 mm

  Rule: The gauge resolves 0.01 mm

    Scenario Outline: A coarse gauge is reported
      Given a test by the book on a 300 mm plate
      And the record gives the gauge's resolution as <value>
      Then the audit finds <finding>

      Examples:
        | value    | finding                         |
        | 0.009 mm | nothing                         |
        | 0.01 mm  | nothing                         |
        | 0.011 mm | a violation of gauge-resolution |

  Rule: The limits for the settlement hold from 0 to 40 °C

    Scenario Outline: A gauge that drifts is tried at both ends of the range
      The errors are measured as in Annex A, whose own verdict needs 10 to 35 °C.

      Given a faultless 300 mm rig
      And its gauge gains <drift> % for each kelvin above 20 °C
      When its gauge is calibrated at <celsius> °C
      Then its check settlement-error <outcome>

      Examples:
        | drift  | celsius | outcome |
        | 0.0195 | 0       | passes  |
        | 0.02   | 0       | passes  |
        | 0.0205 | 0       | fails   |
        | 0.0195 | 40      | passes  |
        | 0.02   | 40      | passes  |
        | 0.0205 | 40      | fails   |
