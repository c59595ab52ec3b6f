@method-file @clause-method
Feature: A laboratory declares its own method in a file

  Background:
    Given this method file:
      """
      format = 1
      name = "site-check"
      title = "Prüfung; hausintern"
      [hold]
      seconds = 90
      [[programme]]
      plate_mm = 450
      loading_MPa = [0.05, 0.1, 0.2]
      unloading_MPa = [0]
      reloading_MPa = [0.1, 0.2]
      [[figure]]
      id = "e2MPa"
      kind = "secant"
      cycle = 2
      factor = 0.8
      interval_MPa = [0.05, 0.15]
      [[figure]]
      id = "pMPa"
      kind = "stress"
      settlement_mm = 1.5
      """

  Scenario: The file gives the programme and the figures, and the record keeps the file
    Given the method is that of the file
    And ground that settles 10 mm for each MN/m²
    When the method's programme is followed on a 450 mm plate
    Then the readings are taken at 0 0.05 0.1 0.2 0 0.1 0.2 MN/m²
    And every later load is held for 90 s
    And the figure e2MPa is 72.0
    And the figure pMPa is 0.1500
    And the audit finds nothing
    And record.json, readings.csv and AGS4 each give the same method and figures back
    And in AGS4, PLTG_MOSR of cycle 1 is none
    And the report's section has the headlines:
      | name  | value  | unit  | note                           |
      | e2MPa | 72.0   | MN/m² | Secant modulus, second loading |
      | pMPa  | 0.1500 | MN/m² | Stress at 1.5 mm               |
    And its table is:
      | name                         | unit  | Value    |
      | Δσ, 0.05 to 0.15 MN/m²       | MN/m² | 0.1000   |
      | Δs, with e2MPa = 0.8 D Δσ/Δs | mm    | 0.500    |
      | e2MPa                        | MN/m² | *72.0*   |
      | pMPa                         | MN/m² | *0.1500* |

  Scenario: An overshoot is held, and the stage that it passes is left out
    Given the method is that of the file
    And at stage 1 the operator lands on 0.11 MN/m²
    When the method's programme is followed on a 450 mm plate
    Then the readings are taken at 0 0.11 0.2 0 0.1 0.2 MN/m²
    And the finding says "First loading: the record lacks the stages at 0.1 MN/m²."

  Scenario Outline: The audit holds a record to the file's holds
    Given these readings of a test on a 450 mm plate:
      | stress | settlement | seconds |
      | 0      | 0          | 0       |
      | 0.05   | 0.5        | <first> |
      | 0.1    | 1          | 200     |
      | 0.2    | 2          | 300     |
      | 0      | 1          | 400     |
      | 0.1    | 1.5        | 500     |
      | 0.2    | 2          | 600     |
    And the method is that of the file
    Then the audit finds <finding>

    Examples:
      | first | finding                         |
      | 88    | nothing                         |
      | 87.9  | a violation of method-hold-time |

  Scenario Outline: Without holds, the time from the reading before counts, unless the clock stands still
    Given these readings of a test on a 450 mm plate:
      | stress | settlement | seconds |
      | 0      | 0          | 0       |
      | 0.05   | 0.5        | 100     |
      | 0.1    | 1          | 200     |
      | 0.2    | 2          | <last>  |
    And the method is that of the file
    Then the audit <outcome> method-hold-time

    Examples:
      | last  | outcome         |
      | 288   | does not report |
      | 287.9 | reports         |
      | 200   | does not report |

  Scenario: Where the record has holds, the time for pumping does not count
    Given a test by the book on a 450 mm plate
    And the method is that of the file
    And stage 3 is held for 87 s
    Then the audit reports method-hold-time

  Scenario Outline: The file may give its own rate of settlement instead
    Given its line 5 reads rate_mm_per_min = 0.05
    And a test by the book on a 450 mm plate
    And the method is that of the file
    And stage 3 still settles <rate> mm in its last minute
    Then the audit <outcome> method-rate

    Examples:
      | rate  | outcome         |
      | 0.049 | does not report |
      | 0.05  | reports         |

  Scenario Outline: A file that is mistyped or contradicts itself is refused on its line
    Given its line <line> reads <text>
    Then the file is refused on line <line> with "<words>"

    Examples:
      | line | text                           | words                        |
      | 3    | titel = "x"                    | Did you mean title?          |
      | 2    | name = "bs-1377"               | is a built-in method         |
      | 5    | secs = 90                      | secs is not a known key      |
      | 8    | loading_MPa = [0.1, 0.05, 0.2] | 0.05 follows 0.1             |
      | 8    | loading_MPa = [50, 100, 200]   | must be from 0 to 10         |
      | 8    | loading_kPa = [50, 100, 200]   | Did you mean loading_MPa?    |
      | 9    | unloading_MPa = [0.3]          | 0.3 follows 0.2              |
      | 10   | reloading_MPa = [0.2, 0.2]     | 0.2 follows 0.2              |
      | 12   | id = "ev1MPa"                  | kept for the secants         |
      | 13   | kind = "tangent"               | is not a known kind          |
      | 16   | interval_MPa = [0.05, 0.201]   | lies outside the stages      |
      | 16   | interval_MPa = [0.15, 0.05]    | the lower one first          |
      | 16   | intervall = [0.05, 0.15]       | intervall is not a known key |
      | 18   | id = "e2MPa"                   | each with its own id         |
