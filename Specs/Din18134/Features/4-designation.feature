@clause-4
Feature: 4 Designation

  Rule: A test is named by the standard and the plate's diameter

    Scenario Outline: The result carries the designation
      Given a test by the book on a <plate> mm plate
      Then the test is called "DIN 18134 - <plate>"

      Examples:
        | plate |
        | 300   |
        | 762   |
