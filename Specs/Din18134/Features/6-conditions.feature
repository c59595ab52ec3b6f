@clause-6
Feature: 6 Test conditions

  Rule: The plate lies on no particle larger than a quarter of its diameter

    Scenario Outline: A stone under the plate is reported
      Given a test by the book on a <plate> mm plate
      And the record gives the largest particle as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value  | finding                      |
        | 300   | 74 mm  | nothing                      |
        | 300   | 75 mm  | nothing                      |
        | 300   | 76 mm  | a violation of particle-size |
        | 600   | 149 mm | nothing                      |
        | 600   | 150 mm | nothing                      |
        | 600   | 151 mm | a violation of particle-size |

  Rule: A crust, or a top that has dried, softened or been loosened, is taken off first

    Scenario Outline: A test on a disturbed top is reported
      Given a test by the book on a 300 mm plate
      And the record gives the top of the soil as <value>
      Then the audit finds <finding>

      Examples:
        | value       | finding                         |
        | undisturbed | nothing                         |
        | a crust     | a violation of undisturbed-soil |

  Rule: Silt and clay are tested only when stiff to firm

    Scenario Outline: A test on soft clay is reported
      Given a test by the book on a 300 mm plate
      And the record gives the soil group as fine-grained
      And the record gives the consistency as <value>
      Then the audit finds <finding>

      Examples:
        | value      | finding                         |
        | very soft  | a violation of soil-consistency |
        | soft       | a violation of soil-consistency |
        | stiff      | nothing                         |
        | very stiff | nothing                         |
        | firm       | nothing                         |

    Scenario: The consistency of a clay that is not given stays open
      Given a test by the book on a 300 mm plate
      And the record gives the soil group as fine-grained
      Then the audit could not check soil-consistency
