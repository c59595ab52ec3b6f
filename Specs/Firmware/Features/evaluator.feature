Feature: An evaluator
  A program that turns readings into moduli agrees with the standard to 0.1, on its examples and on tests that it has never seen.

  Scenario Outline: The strain moduli are right
    Then the evaluator passes the check "<check>"

    Examples:
      | check            | on                                     |
      | example          | the example of clause 9.1              |
      | plate-300        | the 300 mm plate                       |
      | plate-600        | the 600 mm plate                       |
      | plate-762        | the 762 mm plate                       |
      | more-stages      | seven, nine and twelve stages          |
      | softening        | curves that bend the other way         |
      | zero-at-preload  | a zero reading under the preload       |
      | settlement-limit | a test that the settlement limit ended |
      | combined         | all of these at once                   |

  Scenario Outline: The modulus of subgrade reaction is right
    Then the evaluator passes the check "<check>"

    Examples:
      | check          | on                                     |
      | ks-example     | the example of clause 9.2              |
      | ks-uncorrected | curves without a point of inflexion    |
      | ks-corrected   | curves that stiffen and then soften    |
      | ks-not-reached | a plate that settles less than 1.25 mm |
