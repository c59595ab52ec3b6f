@clause-5.5
Feature: 5.5 Load-measuring device

  Rule: The load is measured to within 1 %

    Scenario Outline: The load cell's stated error is held against the limit
      Given a test by the book on a 300 mm plate
      And the record gives the load cell's error as <value>
      Then the audit finds <finding>

      Examples:
        | value  | finding                   |
        | 0.99 % | nothing                   |
        | 1 %    | nothing                   |
        | 1.01 % | a violation of load-error |

  Rule: The load is resolved to 0.001 MN/m² on the small plate, and to 0.0001 MN/m² on the others

    Scenario Outline: A coarse load cell is reported
      Given a test by the book on a <plate> mm plate
      And the record gives the load cell's resolution as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value   | finding                        |
        | 300   | 70.68 N | nothing                        |
        | 300   | 70.69 N | a violation of load-resolution |
        | 600   | 28.27 N | nothing                        |
        | 600   | 28.28 N | a violation of load-resolution |
        | 762   | 45.60 N | nothing                        |
        | 762   | 45.61 N | a violation of load-resolution |

  Rule: The limits for the load hold from 0 to 40 °C

    Scenario Outline: A load cell that drifts is tried at both ends of the range
      The errors are measured as in Annex A, whose own verdict needs 10 to 35 °C.

      Given a faultless 300 mm rig
      And its load cell gains <drift> % for each kelvin above 20 °C
      When its load cell is calibrated at <celsius> °C
      Then its check force-loading <outcome>

      Examples:
        | drift | celsius | outcome |
        | 0.049 | 0       | passes  |
        | 0.050 | 0       | fails   |
        | 0.050 | 40      | passes  |
        | 0.051 | 40      | fails   |

    Scenario Outline: A test outside that range gets a note
      Given a test by the book on a 300 mm plate
      And the record gives the temperature as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                       |
        | -0.1 °C | a note on working-temperature |
        | 0 °C    | nothing                       |
        | 0.1 °C  | nothing                       |
        | 39.9 °C | nothing                       |
        | 40 °C   | nothing                       |
        | 40.1 °C | a note on working-temperature |
