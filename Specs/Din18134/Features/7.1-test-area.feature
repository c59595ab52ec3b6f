@clause-7.1
Feature: 7.1 Preparing the test area

  Rule: The surface is levelled, and loose material is removed

    Scenario Outline: A rough surface is reported
      Given a test by the book on a 300 mm plate
      And the record gives the surface as <value>
      Then the audit finds <finding>

      Examples:
        | value              | finding                         |
        | levelled and swept | nothing                         |
        | rough              | a violation of surface-prepared |
