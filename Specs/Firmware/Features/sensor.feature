Feature: A sensor
  An instrument keeps to the confirmed part of its protocol, and measures as finely as the standard asks.

  Scenario Outline: It keeps to its protocol
    Then the sensor passes the check "<check>"

    Examples:
      | check          |
      | reply          |
      | framing        |
      | split-request  |
      | error-replies  |
      | foreign-frames |
      | response-time  |
      | garbage        |

  Scenario Outline: It meets clause 5.5 or 5.6, and Annex A
    Then the sensor passes the check "<check>"

    Examples:
      | check      |
      | resolution |
      | annex-a    |
