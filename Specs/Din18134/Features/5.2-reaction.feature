@clause-5.2
Feature: 5.2 Reaction loading system

  Rule: The reaction load exceeds the highest test load by at least 10 kN

    Scenario Outline: The reaction load is held against the highest load
      Given a test by the book on a <plate> mm plate
      And the record gives the reaction load as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value     | finding                      |
        | 300   | 45.35 kN  | nothing                      |
        | 300   | 45.34 kN  | a violation of reaction-load |
        | 762   | 101.21 kN | nothing                      |
        | 762   | 101.20 kN | a violation of reaction-load |

    Scenario: A finding gives the limit and the value, in both languages
      Given a test by the book on a 300 mm plate
      And the record gives the reaction load as 40.5 kN
      Then the finding says "Reaction load: 40.5 kN; required: at least 45.34 kN."
      And in German it says "Gegengewicht: 40,5 kN; gefordert: mindestens 45,34 kN."
      And the finding sets 40.5 kN against at least 45.34 kN
