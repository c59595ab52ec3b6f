@clause-7.3
Feature: 7.3 Placing the settlement-measuring device

  Rule: The arm's supports stand 1.5 m from the plate's centre

    Scenario Outline: Supports within the settlement trough are reported
      Given a test by the book on a 300 mm plate
      And the record gives the supports' distance as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                         |
        | 1.496 m | nothing                         |
        | 1.495 m | nothing                         |
        | 1.494 m | a violation of support-distance |

  Rule: The gauge is upright, and the stylus rests freely on the plate's centre

    Scenario Outline: A tilted gauge is reported
      Given a test by the book on a 300 mm plate
      And the record gives the gauge as <value>
      Then the audit finds <finding>

      Examples:
        | value               | finding                      |
        | upright and central | nothing                      |
        | tilted              | a violation of gauge-aligned |

  Rule: The device is screened from sun and wind

    Scenario Outline: An arm in the sun is reported
      Given a test by the book on a 300 mm plate
      And the record gives the arm as <value>
      Then the audit finds <finding>

      Examples:
        | value      | finding                       |
        | screened   | nothing                       |
        | in the sun | a violation of gauge-shielded |

    Scenario: The finding says what is missing
      Given a test by the book on a 300 mm plate
      And the record gives the arm as in the sun
      Then the finding says "Screen against sun and wind: this requirement is not met."

  Rule: Nothing shakes the device or the reaction load

    Scenario Outline: A roller at work nearby is reported
      Given a test by the book on a 300 mm plate
      And the record gives the surroundings as <value>
      Then the audit finds <finding>

      Examples:
        | value     | finding                     |
        | quiet     | nothing                     |
        | vibrating | a violation of no-vibration |
