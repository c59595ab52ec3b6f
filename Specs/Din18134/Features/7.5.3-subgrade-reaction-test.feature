@clause-7.5.3
Feature: 7.5.3 The test for the modulus of subgrade reaction

  Rule: The 762 mm plate is used

    Scenario: A ks test by the book has no finding and no open point
      Given a ks test by the book on a 762 mm plate
      Then the audit finds nothing
      And the audit could check every rule

    Scenario Outline: Another plate gives its value with a finding
      Given a ks test by the book on a <plate> mm plate
      Then ks is 69.0, and without correction 69.0 MN/m³
      And the audit finds a violation of ks-plate
      And the finding sets <plate> mm against 762 mm

      Examples:
        | plate |
        | 600   |
        | 610   |

  Rule: The plate is seated with 0.005 MN/m²

    Scenario Outline: Another preload is reported, and that of example 9.2 is noted
      Given a ks test by the book on a 762 mm plate
      And the zero reading is taken at <preload> MN/m²
      Then the audit finds <finding>

      Examples:
        | preload | finding                   |
        | 0.0029  | a violation of ks-preload |
        | 0.003   | nothing                   |
        | 0.007   | nothing                   |
        | 0.0071  | a violation of ks-preload |
        | 0.01    | a note on ks-preload      |
        | 0.0121  | a violation of ks-preload |

  Rule: The stages are 0.04, 0.08, 0.14 and 0.2 MN/m², and the way down may stop at 0.08 MN/m²

    Scenario: The programme takes these stages
      Given ground that settles 10 mm for each MN/m²
      When the programme for ks is followed on a 762 mm plate
      Then the readings are taken at 0.005 0.04 0.08 0.14 0.2 0.08 0.005 MN/m²
      And the first loading ends at the stress limit, after 4 to 4 stages
      And the audit finds nothing

    Scenario: A ks test through the emulated instruments keeps every rule
      When the bench runs a ks test on simulated stiff-clay with a 762 mm plate
      Then the first loading ends at the stress limit, after 4 to 4 stages
      And the audit finds nothing

    Scenario Outline: Each stage is met within 5 % of the highest
      Given a ks test by the book on a 762 mm plate
      And it is first loaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples:
        | stresses                | finding                  |
        | 0.05 0.09 0.15 0.21     | nothing                  |
        | 0.03 0.07 0.13 0.19     | nothing                  |
        | 0.051 0.08 0.14 0.2     | a violation of ks-stages |
        | 0.04 0.069 0.14 0.2     | a violation of ks-stages |
        | 0.04 0.08 0.151 0.2     | a violation of ks-stages |
        | 0.04 0.08 0.14 0.189    | a violation of ks-stages |
        | 0.04 0.08 0.14 0.2 0.26 | a violation of ks-stages |

    @clause-7.5.2
    Scenario: An overshoot is held and noted here too
      Given ground that settles 10 mm for each MN/m²
      And at stage 4 the operator lands on 0.22 MN/m²
      When the programme for ks is followed on a 762 mm plate
      Then the readings are taken at 0.005 0.04 0.08 0.14 0.22 0.08 0.005 MN/m²
      And the audit finds a note on overshoot-noted

    Scenario Outline: An overshoot to within 5 % of the highest load of the next stage stands for that stage
      Given at stage 2 the operator lands on <stress> MN/m²
      When the programme for ks is followed on a 762 mm plate
      Then the first loading stops at <stresses> MN/m²

      Examples:
        | stress | stresses                  |
        | 0.129  | 0.005 0.04 0.129 0.14 0.2 |
        | 0.13   | 0.005 0.04 0.13 0.2       |

  Rule: Each load stays on until the plate settles less than 0.02 mm in a minute

    Scenario Outline: The programme waits for that minute
      Given ground that settles 10 mm for each MN/m²
      And from stage 0 on, the minutes of each hold add <minutes> mm
      When the programme for ks is followed on a 762 mm plate
      Then the zero reading is 0 mm at 0.005 MN/m², after <seconds> s
      And every later load is held for <seconds> s
      And the audit finds nothing

      Examples:
        | minutes         | seconds |
        | 0.019           | 60      |
        | 0.05 0.019      | 120     |
        | 0.05 0.02 0.01  | 180     |
        | 0.05 0.021 0.01 | 180     |

    Scenario: An operator who looks every 40 s sees 80 s of settlement, which is scaled to a minute
      Given ground that settles 10 mm for each MN/m²
      And from stage 0 on, the minutes of each hold add 0.019 mm
      And the operator looks at the gauge every 40 s
      When the programme for ks is followed on a 762 mm plate
      Then every later load is held for 80 s

    Scenario: On ground that never comes to rest a stage is read after two hours, and reported
      Given ground that settles 10 mm for each MN/m²
      And from stage 4 on, the minutes of each hold add 0.03 mm
      When the programme for ks is followed on a 762 mm plate
      Then stage 4 is read after 7200 s
      And the audit finds a violation of ks-rate
      And the finding sets 0.03 mm/min against less than 0.02 mm/min

    @clause-7.5.2
    @clause-5.6
    Scenario: Ground that gives way is not waited for
      Given ground that settles 10 mm for each MN/m²
      And from stage 2 on, the minutes of each hold add 5 5 5 5 0 mm
      When the programme for ks is followed on a 762 mm plate
      Then the readings are taken at 0.005 0.04 0.08 0.005 MN/m²
      And the first loading ends at imminent failure, after 2 to 2 stages
      And the audit finds a note on imminent-failure and a note on within-gauge-range

    Scenario Outline: A stage that was read too soon is reported
      Given a ks test by the book on a 762 mm plate
      And stage <stage> still settles <rate> mm in its last minute
      Then the audit finds <finding>

      Examples:
        | stage | rate  | finding                |
        | 4     | 0.019 | nothing                |
        | 4     | 0.02  | a violation of ks-rate |
        | 4     | 0.021 | a violation of ks-rate |
        | 0     | 0.021 | a violation of ks-rate |

    Scenario Outline: Timed readings of one stage show its rate
      Given these readings of a ks test on a 762 mm plate:
        | seconds | stress | settlement |
        | 60      | 0.04   | 0.40       |
        | 180     | 0.08   | 0.80       |
        | 300     | 0.14   | 1.40       |
        | <first> | 0.2    | <earlier>  |
        | 590     | 0.2    | 2.00       |
        | 600     | 0.2    | 2.00       |
      Then the audit finds <finding>

      Examples:
        | first | earlier | finding                |
        | 540   | 1.981   | nothing                |
        | 540   | 1.98    | a violation of ks-rate |
        | 542   | 1.98    | a violation of ks-rate |
        | 480   | 1.97    | nothing                |
        | 480   | 1.96    | a violation of ks-rate |

    Scenario: Where the record gives the last minute itself, that counts for more than an earlier reading
      Given a ks test by the book on a 762 mm plate
      And stage 4 still settles 0.01 mm in its last minute
      And stage 4 was also read 100 s earlier, at 0.5 mm less
      Then the audit finds nothing
