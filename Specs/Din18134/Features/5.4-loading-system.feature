@clause-5.4
Feature: 5.4 Loading system

  Rule: The hose is at least 2 m long

    Scenario Outline: A short hose is reported
      Given a test by the book on a 300 mm plate
      And the record gives the hose's length as <value>
      Then the audit finds <finding>

      Examples:
        | value  | finding                    |
        | 2.01 m | nothing                    |
        | 2 m    | nothing                    |
        | 1.99 m | a violation of hose-length |

  Rule: The piston travels at least 150 mm

    Scenario Outline: A short stroke is reported
      Given a test by the book on a 300 mm plate
      And the record gives the piston's stroke as <value>
      Then the audit finds <finding>

      Examples:
        | value  | finding                      |
        | 151 mm | nothing                      |
        | 150 mm | nothing                      |
        | 149 mm | a violation of piston-stroke |

  Rule: The jack is no taller than 600 mm in use

    Scenario Outline: A tall jack is reported
      Given a test by the book on a 300 mm plate
      And the record gives the jack's height as <value>
      Then the audit finds <finding>

      Examples:
        | value  | finding                    |
        | 599 mm | nothing                    |
        | 600 mm | nothing                    |
        | 601 mm | a violation of jack-height |

  Rule: Extension pieces bring the piston to at least 1000 mm

    Scenario Outline: Too little extension is reported
      Given a test by the book on a 300 mm plate
      And the record gives the extended length as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                       |
        | 1001 mm | nothing                       |
        | 1000 mm | nothing                       |
        | 999 mm  | a violation of jack-extension |
