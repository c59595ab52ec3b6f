@quantities
Feature: Forces, lengths and stresses carry their units

  Scenario: Units convert by their definitions
    Then 0.25 MN/m² is 250 kPa and 2.5 bar

  Scenario Outline: They calculate as their numbers do, and print with their unit
    Then as <quantity>, 6 and 1.5 give <results> by +, −, × and ÷, and have the ratio 4

    Examples:
      | quantity | results                        |
      | forces   | 7.5 kN, 4.5 kN, 9 kN, 4 kN     |
      | lengths  | 7.5 mm, 4.5 mm, 9 mm, 4 mm     |
      | stresses | 7.5 MPa, 4.5 MPa, 9 MPa, 4 MPa |

  Scenario Outline: They compare as their numbers do
    Then a force, a length and a stress of <value> are each <relations> one of 2

    Examples:
      | value | relations |
      | 1.99  | < ≤       |
      | 2     | ≤ ≥       |
      | 2.01  | ≥ >       |

  Scenario: A temperature prints to a tenth of a degree
    Then a temperature of 21.46 °C prints as "21.5 °C"

  Scenario Outline: A plate and a lever have a size
    Then a plate of <size> mm gives "<plate>"
    And a lever ratio of <size> gives "<lever>"

    Examples:
      | size | plate                                    | lever                               |
      | 1    | 1 mm plate                               | a lever                             |
      | 0    | A plate's diameter is a positive number. | A lever ratio is a positive number. |
      | NaN  | A plate's diameter is a positive number. | A lever ratio is a positive number. |

  Scenario Outline: A report rounds a half up, even where the computer holds it as a little less
    Then <value> is judged as <printed> when <decimals> decimals are printed

    Examples:
      | value  | decimals | printed |
      | 1.005  | 2        | 1.01    |
      | 1.0049 | 2        | 1       |
      | -0.001 | 2        | 0       |
      | 1e308  | 2        | 1E+308  |
