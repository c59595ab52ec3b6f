@clause-5.3
Feature: 5.3 Loading plates

  Rule: Plates are 300, 600 or 762 mm across

    Scenario Outline: A test by the book on a standard plate has no finding and no open point
      Given a test by the book on a <plate> mm plate
      Then the audit finds nothing
      And the audit could check every rule

      Examples:
        | plate |
        | 300   |
        | 600   |
        | 762   |

    Scenario: Another plate is evaluated, but limits that depend on the plate cannot be checked
      Given a test by the book on a 610 mm plate
      Then Ev1 is 36.6 and Ev2 is 95.3 MN/m²
      And the audit finds a violation of plate-size
      And the finding sets 610 mm against 300, 600 or 762 mm
      And the audit could not check plate-thickness, load-resolution, gauge-range, reaction-clearance, preload-stress, maximum-stress, maximum-settlement, imminent-failure

  Rule: The diameter is true to 0.5 mm

    Scenario Outline: The measured diameter is held against the nominal one
      Given a test by the book on a 300 mm plate
      And the record gives the plate's diameter as <value>
      Then the audit finds <finding>

      Examples:
        | value     | finding                       |
        | 299.49 mm | a violation of plate-diameter |
        | 299.5 mm  | nothing                       |
        | 299.51 mm | nothing                       |
        | 300.49 mm | nothing                       |
        | 300.5 mm  | nothing                       |
        | 300.51 mm | a violation of plate-diameter |

  Rule: The small plate is at least 25 mm thick and the others 20 mm, to within 0.2 mm

    Scenario Outline: A thin plate is reported
      Given a test by the book on a <plate> mm plate
      And the record gives the plate's thickness as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value    | finding                        |
        | 300   | 24.81 mm | nothing                        |
        | 300   | 24.8 mm  | nothing                        |
        | 300   | 24.79 mm | a violation of plate-thickness |
        | 600   | 19.81 mm | nothing                        |
        | 600   | 19.8 mm  | nothing                        |
        | 600   | 19.79 mm | a violation of plate-thickness |
        | 762   | 19.81 mm | nothing                        |
        | 762   | 19.8 mm  | nothing                        |
        | 762   | 19.79 mm | a violation of plate-thickness |
