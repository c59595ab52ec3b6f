@clause-5.6
Feature: Several gauges on one plate are held against each other
  A plate may tilt, so its gauges need not move equally far, but all of them move. Every method makes this check.
  Readings are in mm, and the first is stage 0.

  Rule: A gauge that moves less than a tenth as far as the others is dead

    Scenario Outline: A gauge that hardly moves
      Given a gauge that reads 0 0.55 1 1.5 2
      And a gauge that reads <readings>
      Then the gauges' check finds <fault>

      Examples:
        | readings             | fault                     |
        | 5 5 5 5 5            | gauge 2 dead from stage 1 |
        | 0 0.05 0.1 0.15 0.19 | gauge 2 dead from stage 1 |
        | 0 0.05 0.1 0.15 0.2  | nothing                   |

    Scenario Outline: The others must move by 0.05 mm on average, and by five of the finest gauge's last digits
      Given a gauge that reads 0 0 0
      And a gauge that reads <second>
      And a gauge that reads <third>
      Then the gauges' check finds <fault>

      Examples:
        | second        | third         | fault                     |
        | 0 0.02 0.04   | 0 0.03 0.06   | gauge 1 dead from stage 1 |
        | 0 0.021 0.049 | 0 0.021 0.049 | nothing                   |
        | 0 0.2 0.5     | 0 0.2 0.5     | gauge 1 dead from stage 1 |
        | 0 0.2 0.4     | 0 0.2 0.4     | nothing                   |
        | 0 0.2 0.4     | 0 0.21 0.4    | gauge 1 dead from stage 1 |

  Rule: A gauge that stands still while the others move is stuck

    Scenario Outline: To the end of the test, 0.05 mm of the others is enough, and 0.1 mm more if its last digit flickers
      Given a gauge that reads 0 0.55 1 <sound>
      And a gauge that reads 0 0.55 1 <doubtful>
      Then the gauges' check finds <fault>

      Examples:
        | sound | doubtful | fault                      |
        | 1.05  | 1        | gauge 2 stuck from stage 3 |
        | 1.04  | 1        | nothing                    |
        | 1.15  | 1.01     | gauge 2 stuck from stage 3 |
        | 1.14  | 1.01     | nothing                    |
        | 1.9   | 1.02     | nothing                    |

    Scenario Outline: If it comes free again, it must have missed 0.1 mm and a tenth of the whole settlement
      Given a gauge that reads 0 0.5 <sound> <last>
      And a gauge that reads 0 0.5 0.5 <last>
      Then the gauges' check finds <fault>

      Examples:
        | sound | last | fault                      |
        | 0.6   | 0.81 | gauge 2 stuck from stage 2 |
        | 0.59  | 0.81 | nothing                    |
        | 0.75  | 2.5  | gauge 2 stuck from stage 2 |
        | 0.74  | 2.5  | nothing                    |

    Scenario Outline: A gauge on the high side of a tilting plate is expected to move less
      A tilt shows only once the others have moved 0.05 mm.

      Given a gauge that reads <sound>
      And a gauge that reads <doubtful>
      Then the gauges' check finds <fault>

      Examples:
        | sound         | doubtful       | fault                      |
        | 0 0.55 1 1.1  | 0 0.25 0.5 0.5 | gauge 2 stuck from stage 3 |
        | 0 0.55 1 1.09 | 0 0.25 0.5 0.5 | nothing                    |
        | 0 0.04 0.24 1 | 0 0.02 0.02 1  | gauge 2 stuck from stage 2 |
        | 0 0.05 0.25 1 | 0 0.02 0.02 1  | nothing                    |

    Scenario Outline: The first stage that it missed is named
      Given a gauge that reads 0 0.55 1 1.5 2
      And a gauge that reads <readings>
      Then the gauges' check finds gauge 2 stuck from stage <stage>

      Examples:
        | readings              | stage |
        | 0 0 1 1.5 2           | 1     |
        | 0 0.55 0.55 0.55 0.55 | 2     |
        | 0 0.55 0.55 1.5 1.5   | 2     |

  Rule: Among three or more, a gauge that jumps or runs the other way is astray

    Scenario Outline: A jump differs from the others' step by 0.3 mm and by half the whole settlement
      Given 2 gauges that read <sound>
      And a gauge that reads <doubtful>
      Then the gauges' check finds <fault>

      Examples:
        | sound          | doubtful         | fault                       |
        | 0 0.25 1 2     | 0 0.25 2 3       | nothing                     |
        | 0 0.25 1 2     | 0 0.25 2.01 3.01 | gauge 3 astray from stage 2 |
        | 0 0.11 0.2 0.4 | 0 0.11 0.49 0.69 | nothing                     |
        | 0 0.11 0.2 0.4 | 0 0.11 0.51 0.71 | gauge 3 astray from stage 2 |

    Scenario: It runs the other way once it has gone back by half the whole settlement, from whatever zero
      Given 2 gauges that read -3 -2.75 -2.5 -2.25 -2 -1.75 -1.5
      And a gauge that reads 5 4.75 4.5 4.25 4 3.75 3.5
      Then the gauges' check finds gauge 3 astray from stage 4

    Scenario: A gauge that stays down while the others come back to their zero does not run the other way
      Given 2 gauges that read 0 0.25 0.5 0.25 0
      And a gauge that reads 0 0.25 0.5 0.45 0.4
      Then the gauges' check finds nothing

    Scenario: A gauge that misses a large step is stuck, and not astray
      Given 2 gauges that read 0 0.55 3
      And a gauge that reads 0 0.55 0.55
      Then the gauges' check finds gauge 3 stuck from stage 2

    Scenario: Of two gauges that disagree, neither can be blamed
      Given a gauge that reads 0 0.25 1 2
      And a gauge that reads 0 0.25 4 5
      Then the gauges' check finds nothing

  Rule: A faulty gauge of a file is left out, and the finding names it

    Scenario Outline: A gauge with a gap is missing, but one with no reading at all is not in use
      Given a gauge that reads 0 0.55 1
      And a gauge that reads <readings>
      Then the gauges' check finds <fault>

      Examples:
        | readings    | fault                        |
        | NaN 0.55 1  | gauge 2 missing from stage 0 |
        | 0 0.55 NaN  | gauge 2 missing from stage 2 |
        | NaN NaN NaN | nothing                      |

    Scenario: Each gauge is held against those that are still sound
      Given a gauge that reads 0 NaN 1 1.5
      And a gauge that reads 0 0.55 0.55 0.55
      And a gauge that reads 0 0 0 0
      And a gauge that reads 0 0.55 1 1.5
      Then the gauges' check finds gauge 1 missing from stage 1 and gauge 3 dead from stage 1 and gauge 2 stuck from stage 2

    Scenario Outline: A spare column of zeros gets a note, and every other fault is a violation
      Given 2 gauges that read 0 0.55 1
      And a gauge that reads <readings>
      Then leaving it out as C on line 9 is a <severity> that begins "<words>. It is left out of every stage."

      Examples:
        | readings    | severity  | words                                                |
        | 0 0 0       | note      | The gauge C does not move while the others do        |
        | 0 0.55 0.55 | violation | The gauge C is stuck on line 9 while the others move |
        | 0 0.55 NaN  | violation | The gauge C has no reading on line 9                 |
        | 0 0.55 10   | violation | The gauge C parts from the others on line 9          |

  Rule: The audit leaves no gauge out, and a test whose gauges disagree decides no requirement

    Background:
      Given a test by the book on a 300 mm plate
      And it is read on 3 gauges

    Scenario Outline: A gauge that jumps is named with its place
      Given gauge 3 reads 2 mm more from stage <stage> on
      And the contract requires an Ev2 of 1 MN/m²
      When the test is held against the contract
      Then the audit finds a violation of gauge-fault
      And the finding says "Gauge 3 does not follow the others at <place>. The settlement is the mean of all gauges, so the figures cannot be trusted."
      And the reason on ev2 ends "This decides nothing, as the gauges disagree."

      Examples:
        | stage | place                  |
        | 1     | 0.092 MN/m² in cycle 1 |
        | 10    | 0.092 MN/m² in cycle 2 |

    Scenario: The other methods make the same check
      Given gauge 3 reads 2 mm more from stage 3 on
      And the method is bs-1377
      Then the audit reports gauge-fault

    Scenario Outline: Between the two peaks, gauges may part by 0.1 mm and a fifth of the second loading's settlement
      The second loading settles 0.98 mm here. What the gauges differed by at the first peak is tilt, and does not count.

      Given gauge 1 reads 0.2 mm more from stage 1 on
      And gauge 2 reads <drift> mm more from stage 7 on
      Then the audit finds <finding>

      Examples:
        | drift  | finding                    |
        | 0.296  | nothing                    |
        | 0.297  | a violation of gauge-fault |
        | -0.297 | a violation of gauge-fault |

    Scenario Outline: Drift shows only if the second loading comes to 70 to 105 % of the first
      Given it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is reloaded to 0.08 0.16 0.25 <peak> MN/m²
      And gauge 2 reads 0.5 mm more from stage 7 on
      Then the audit <outcome> gauge-fault

      Examples:
        | peak  | outcome         |
        | 0.349 | does not report |
        | 0.35  | reports         |
        | 0.525 | reports         |
        | 0.526 | does not report |

    Scenario: Nor does it show in a single cycle
      Given gauge 2 reads 0.5 mm more from stage 7 on
      And the record ends with stage 9
      Then the audit does not report gauge-fault

    Scenario: Gauges are not compared where a row gives only their mean
      Given gauge 3 reads 2 mm more from stage 3 on
      And a row 0.5 MN/m², 3.6 mm is put in before stage 6
      Then the audit does not report gauge-fault

    Scenario Outline: The gauge that goes furthest must stay within its range
      Given the record gives the gauge's range as 10 mm
      And the first loading settles to 1 2 3 4 4.9 9 mm
      And gauge 2 reads <more> mm more from stage 1 on
      Then the audit <outcome> within-gauge-range

      Examples:
        | more | outcome         |
        | 1    | does not report |
        | 1.01 | reports         |

  Rule: The settlement is the mean of the gauges, and their differences are the plate's tilt

    Scenario Outline: Gauges stand evenly around the plate
      The tilt is the fall across their circle. The last two rows lie on the plane 5 + 0.4 cos(φ − 30°), and 3 mm in 300 is 0.573°.

      Then gauges at <readings> mm show a settlement of <mean> mm and a tilt of <tilt> mm, or <angle>° on a 300 mm plate

      Examples:
        | readings                | mean | tilt  | angle |
        | 1                       | 1.0  | none  | none  |
        | 1 4                     | 2.5  | 3.000 | 0.573 |
        | 5.34641 5 4.65359       | 5.0  | 0.800 | 0.153 |
        | 5.34641 5.2 4.65359 4.8 | 5.0  | 0.800 | 0.153 |

    Scenario: A level plate has no tilt at all, not even one from rounding
      Then gauges at 5 5 5 mm show a level plate

    Scenario: The bench counts each gauge from its own zero reading
      Given the method is nlt-357
      When the bench runs the method on elastic ground of 60 MN/m² with a 300 mm plate
      Then every reading has 3 gauges, whose mean is its settlement

    Scenario: One gauge needs no list
      When the bench runs the method on elastic ground of 60 MN/m² with a 300 mm plate
      Then no reading lists its gauges

    Scenario Outline: A plate has one to four gauges, and as many at each stage as at the zero reading
      Then gauges at "<now>" mm, counted from "<zero>" mm, give "<outcome>"

      Examples:
        | now       | zero      | outcome                                            |
        | 3 5       | 1 2       | 2 mm, 3 mm                                         |
        | 3 5       | 1 2 3     | The zero reading has 3 gauges, and this one has 2. |
        | 1 2 3 4 5 | 1 2 3 4 5 | A reading has 1 to 4 gauges, not 5.                |
        |           |           | A reading has 1 to 4 gauges, not 0.                |

    Scenario Outline: Two readings are the same only if every gauge is
      Then gauges at 1 2 mm and at <other> mm are <outcome>

      Examples:
        | other | outcome   |
        | 1 2   | the same  |
        | 2 1   | different |
