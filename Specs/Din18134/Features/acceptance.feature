@contract
Feature: Acceptance
  DIN 18134 requires no values of the ground; a contract does. Values are judged as a report prints them.

  Rule: Ev2 reaches the required value

    Scenario Outline: Ev2 is judged to 0.1 MN/m²
      Given the contract requires an Ev2 of 45 MN/m²
      And a test with an Ev1 of 20 and an Ev2 of <Ev2> MN/m²
      Then the test's verdict is <verdict>

      Examples:
        | Ev2   | verdict |
        | 45.1  | pass    |
        | 45    | pass    |
        | 44.96 | pass    |
        | 44.94 | fail    |

    Scenario: A test without Ev2 cannot be judged
      Given the contract requires an Ev2 of 45 MN/m²
      And the contract allows a ratio of 2.3
      And a test without a second cycle
      Then the test's verdict is inconclusive

    Scenario: Nor can one of which nothing is required
      Given a test with an Ev1 of 20 and an Ev2 of 45 MN/m²
      Then the test's verdict is inconclusive

  Rule: Ev2/Ev1 stays within the allowed ratio

    Scenario Outline: The ratio is judged to 0.01
      Given the contract allows a ratio of 2.3
      And a test with an Ev1 of 50 and an Ev2 of <Ev2> MN/m²
      Then the test's verdict is <verdict>

      Examples:
        | Ev2   | verdict |
        | 114.5 | pass    |
        | 115   | pass    |
        | 115.5 | fail    |

  Rule: A higher ratio passes when Ev1 reaches 60 % of the required Ev2

    Background:
      Given the contract requires an Ev2 of 100 MN/m²
      And the contract allows a ratio of 2.3

    Scenario Outline: A stiff first loading excuses the ratio
      Given a test with an Ev1 of <Ev1> and an Ev2 of 150 MN/m²
      Then the test's verdict is <verdict>

      Examples:
        | Ev1  | verdict |
        | 60.1 | pass    |
        | 60   | pass    |
        | 59.9 | fail    |

    Scenario: The reasons give every figure
      Given a test with an Ev1 of 60 and an Ev2 of 150 MN/m²
      Then the reason on ev2 is "Ev2 is 150.0 MN/m²; at least 100 MN/m² is required."
      And the reason on ratio is "Ev2/Ev1 is 2.50; at most 2.3 is allowed. A higher ratio passes when Ev1 reaches 60 MN/m², and Ev1 is 60.0 MN/m²."

    Scenario: A contract may leave the exception out
      Given the contract makes no exception for Ev1
      And a test with an Ev1 of 60 and an Ev2 of 150 MN/m²
      Then the test's verdict is fail

  Rule: A lot passes when its mean Ev2 lies 0.88 standard deviations above the required value

    Scenario Outline: The quality number decides
      Given the contract requires an Ev2 of <required> MN/m²
      And tests with an Ev1 of 50 and Ev2 values of <values> MN/m²
      Then the lot's verdict is <verdict>, with the quality number <quality>

      Examples:
        | values     | required | quality | verdict      |
        | 90 100 110 | 91.1     | 0.89    | pass         |
        | 90 100 110 | 91.2     | 0.88    | pass         |
        | 90 100 110 | 91.3     | 0.87    | fail         |
        | 100 100    | 100      | none    | pass         |
        | 100 100    | 100.1    | none    | fail         |
        | 100        | 45       | none    | inconclusive |

    Scenario: Each test keeps its own verdict, and one without Ev2 does not count
      Given the contract requires an Ev2 of 91 MN/m²
      And tests with an Ev1 of 50 and Ev2 values of 90 100 110 MN/m²
      And a test without a second cycle
      Then the verdicts of the lot's tests are fail, pass, pass, inconclusive
      And the reason on lot is "The quality number of 3 tests is 0.900; at least 0.88 is required."

    Scenario: Without a requirement a lot is only summed up
      Given tests with an Ev1 of 50 and Ev2 values of 100 90 110 MN/m²
      And a test without a second cycle
      Then the lot has no verdict and no ks, and sums up as:
        | result  | count | mean  | deviation | lowest | highest |
        | Ev1     | 4     | 50.0  | 0.0       | 50.0   | 50.0    |
        | Ev2     | 3     | 100.0 | 10.0      | 90.0   | 110.0   |
        | Ev2/Ev1 | 3     | 2.00  | 0.20      | 1.80   | 2.20    |
