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

    Scenario Outline: The reason names the modulus that is missing
      Given the contract allows a ratio of 2.3
      And a test on a 600 mm plate with the stresses 0 <first> 0 <second> and the settlements 0 2.25 1.1 2
      And the method is nf-p94-117-1
      When the test is held against the contract
      Then the reason on ratio is "The test gives no <modulus> to judge."

      Examples:
        | first | second | modulus |
        | 0.22  | 0.2    | Ev1     |
        | 0.25  | 0.15   | Ev2     |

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

  Rule: A curve with too few stages decides no requirement

    Scenario Outline: Ev2 rests on the second loading, and the ratio on both
      Given the contract requires an Ev2 of <Ev2> MN/m²
      And the contract allows a ratio of 3
      And a test by the book on a 300 mm plate
      And it is first loaded to <loading> MN/m²
      And it is reloaded to <reloading> MN/m²
      When the test is held against the contract
      Then the verdict on ev2 is <on Ev2>
      And the verdict on ratio is <on the ratio>

      Examples:
        | loading                            | reloading                     | Ev2 | on Ev2       | on the ratio |
        | 0.08 0.16 0.25 0.33 0.42 0.5       | 0.08 0.16 0.25 0.33 0.42      | 45  | pass         | pass         |
        | 0.08 0.16 0.25 0.33 0.42 0.5       | 0.08 0.16 0.25 0.33 0.42      | 150 | fail         | pass         |
        | 0.08 0.16 0.25 0.33 0.42 0.5       | 0.08 0.25 0.33 0.42           | 45  | inconclusive | inconclusive |
        | 0.08 0.16 0.25 0.33 0.42 0.5       | 0.08 0.25 0.33 0.42           | 150 | inconclusive | inconclusive |
        | 0.1 0.2 0.3 0.4 0.5                | 0.1 0.2 0.3 0.4               | 45  | inconclusive | inconclusive |
        | 0.1 0.2 0.3 0.4 0.5                | 0.1 0.2 0.3 0.4 0.5           | 45  | pass         | inconclusive |
        | 0.07 0.14 0.21 0.28 0.35 0.42 0.49 | 0.07 0.14 0.21 0.28 0.35 0.42 | 45  | pass         | pass         |
        | 0.07 0.14 0.21 0.28 0.35 0.42 0.49 | 0.14 0.21 0.28 0.35 0.42      | 45  | inconclusive | inconclusive |

    Scenario: Example 9.1 with three rows left out does not pass a ratio of 2.5
      Given the outside file forms/reload-two-stages.csv, with a 300 mm plate
      And the contract allows a ratio of 2.5
      When the test is held against the contract
      Then the test's verdict is inconclusive
      And the reason on ratio is "Ev2/Ev1 is 2.44; at most 2.5 is allowed. This decides nothing, as the second loading has 2 of 5 stages."
      And the finding says "The second loading lacks stages of the first: 0.08, 0.16, 0.25 MN/m²."

    Scenario Outline: Nor does a lot with such a test in it
      Given the contract requires an Ev2 of 45 MN/m²
      And the contract judges Ev2 by the lot
      And tests with an Ev1 of 50 and Ev2 values of 90 100 110 MN/m²
      And a test by the book on a 300 mm plate
      And the record ends with stage <stage>
      When the test joins the lot
      Then the verdict on the whole lot is <verdict>

      Examples:
        | stage | verdict      |
        | 14    | pass         |
        | 13    | inconclusive |
        | 10    | inconclusive |

  Rule: Nor does a curve whose settlement falls as the load rises, by more than a gauge may err

    Scenario Outline: Example 9.1 with one reading mistyped
      Given the contract requires an Ev2 of 45 MN/m²
      And the contract allows a ratio of 9
      And a test on a 300 mm plate with the stresses 0 0.08 0.16 0.25 0.33 0.42 0.5 0.25 0.125 0 0.08 0.16 0.25 0.33 0.42 and the settlements 0 1.15 2.09 2.87 <fourth> 3.8 4.21 3.95 3.7 2.59 3.22 3.53 3.78 3.98 <last>
      When the test is held against the contract
      Then the verdict on ev2 is <on Ev2>
      And the verdict on ratio is <on the ratio>

      Examples:
        | fourth | last | on Ev2       | on the ratio |
        | 3.25   | 4.13 | pass         | pass         |
        | 3.25   | 3.94 | pass         | pass         |
        | 3.25   | 3.93 | inconclusive | inconclusive |
        | 2.25   | 4.13 | pass         | inconclusive |

  Rule: A lot has one verdict

    Scenario: A test that fails outweighs one that cannot be judged
      Given the contract requires an Ev2 of 91 MN/m²
      And tests with an Ev1 of 50 and Ev2 values of 90 100 110 MN/m²
      And a test without a second cycle
      Then the verdict on the whole lot is fail

    Scenario Outline: By the lot, the quality number stands in for each test's Ev2, but not for its ratio
      Given the contract requires an Ev2 of 91 MN/m²
      And the contract allows a ratio of <ratio>
      And the contract judges Ev2 by the lot
      And tests with an Ev1 of 50 and Ev2 values of 90 100 110 MN/m²
      Then the verdict on the whole lot is <verdict>

      Examples:
        | ratio | verdict |
        | 2.2   | pass    |
        | 2.19  | fail    |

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
