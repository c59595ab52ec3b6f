@clause-7.4
Feature: 7.4 Preloading

  Rule: The plate is seated with 0.01 MN/m², or with 0.005 MN/m² if it is the 762 mm plate

    Scenario Outline: The programme takes the zero reading under the preload
      When the programme is followed on a <plate> mm plate
      Then the zero reading is 0 mm at <preload> MN/m², after 30 s

      Examples:
        | plate | preload |
        | 300   | 0.010   |
        | 600   | 0.010   |
        | 762   | 0.005   |

    Scenario Outline: The preload is met within 1 % of the plate's maximum stress
      Given a test by the book on a <plate> mm plate
      And the zero reading is taken at <preload> MN/m²
      Then the audit finds <finding>

      Examples:
        | plate | preload | finding                       |
        | 300   | 0       | a violation of preload-stress |
        | 300   | 0.0049  | a violation of preload-stress |
        | 300   | 0.005   | nothing                       |
        | 300   | 0.015   | nothing                       |
        | 300   | 0.0151  | a violation of preload-stress |
        | 762   | 0.007   | nothing                       |
        | 762   | 0.0071  | a violation of preload-stress |

  Rule: The preload stays on for about 30 seconds

    Scenario Outline: From 20 to 60 seconds count as about 30
      Given a test by the book on a 300 mm plate
      And stage 0 is held for <seconds> s
      Then the audit finds <finding>

      Examples:
        | seconds | finding                     |
        | 19.9    | a violation of preload-time |
        | 20      | nothing                     |
        | 20.1    | nothing                     |
        | 59.9    | nothing                     |
        | 60      | nothing                     |
        | 60.1    | a violation of preload-time |

    Scenario: The finding names the range and the place
      Given a test by the book on a 300 mm plate
      And stage 0 is held for 5 s
      Then the finding says "Duration of the preload: 5 s; required: 20 s to 60 s. This concerns the stage at 0.010 MN/m² in cycle 1."

  Rule: What the gauge shows under the preload is the zero reading

    Scenario: A preload that went too high is the zero from which the stages rise, and to which the load returns
      Given at stage 0 the operator lands on 0.02 MN/m²
      When the programme is followed on a 300 mm plate
      Then the readings are taken at 0.02 0.1 0.18 0.26 0.34 0.42 0.5 0.25 0.125 0.02 0.1 0.18 0.26 0.34 0.42 MN/m²
      And the audit finds a violation of preload-stress

    Scenario: A record may list an unloaded row before the zero reading
      Given a test by the book on a 300 mm plate
      And a row 0 MN/m², 0 mm is put in before stage 0
      Then the audit finds nothing
      And the audit could check every rule

    Scenario: Without a zero reading the preload stays open
      Given a test by the book on a 300 mm plate
      And stage 0 is left out
      Then the audit finds nothing
      And the audit could not check preload-stress, preload-time
