@step-size
Feature: How the programme of DIN 18134 finds the size of its stages
  Six equal stages must fit below the settlement limit, so small trial loads come before the first. The rules are the project's own.
  The plate is the 300 mm one, seated with 0.02 MN/m², which leaves a range of 0.48 MN/m² and 5 mm.
  Loads are in MN/m² above the seating load, and settlements in mm.

  Rule: Each trial load says into how many stages the range is cut

    Scenario Outline: Room is left for ten stages like the trial, or for six if the ground stiffens by a twentieth
      A trial of 0.01 that settles 0.3 mm would settle 14.4 mm over the range. Ten stages fit into the 4.7 mm left if there are 31 in all.

      When the trial loads <loads> settle <settlements> mm
      Then the range is cut into <parts> stages

      Examples:
        | loads     | settlements | parts |
        | 0.01      | 0.3         | 31    |
        | 0.01 0.02 | 0.21 0.41   | 21    |
        | 0.01 0.02 | 0.21 0.4    | 12    |

      Examples: A trial is at most three times the one before
        | loads | settlements | parts |
        | 0.01  | 0.01        | 16    |

      Examples: A trial that is too small to tell, or that has passed the limit, changes nothing
        | loads  | settlements | parts |
        | 0.0005 | 0           | 48    |
        | 0.0024 | 0           | 48    |
        | 0.0026 | 0           | 16    |
        | 0.01   | 6           | 48    |

    Scenario Outline: Where six full stages may fit, the trials grow by 1.6 each, up to a seventh of the range
      When the trial loads <loads> settle <settlements> mm
      Then the range is cut into <parts> stages

      Examples:
        | loads           | settlements   | parts |
        | 0.01 0.03       | 0.12 0.36     | 13    |
        | 0.01 0.03       | 0.11 0.33     | 10    |
        | 0.01 0.03       | 0.1 0.3       | 10    |
        | 0.01 0.03 0.048 | 0.1 0.3 0.48  | 7     |
        | 0.01 0.02 0.04  | 0.22 0.39 0.7 | 7     |

  Rule: The trend is the power of the load that passes through two trials

    Scenario Outline: Its exponent lies from 0.6 to 2, and is 1 where the trials show none
      Then through the loads <loads> and the settlements <settlements> it has the exponent <exponent>, and reaches 8 mm at <load>

      Examples:
        | loads     | settlements | exponent | load     |
        | 0.01 0.04 | 1 4         | 1.000    | 0.080    |
        | 0.01 0.08 | 0.5 2       | 0.667    | 0.640    |
        | 0.01 0.04 | 1 1         | 0.600    | 1.280    |
        | 0.01 0.02 | 0.1 2       | 2.000    | 0.040    |
        | 0.01 0.04 | 0 1         | 1.000    | 0.320    |
        | 0.04 0.04 | 1 2         | 1.000    | 0.160    |
        | 0.01 0.04 | 1 0         | 1.000    | Infinity |
        | 0.01 0.04 | 1 -0.01     | 1.000    | Infinity |

  Rule: A larger trial is worth it while the trend leaves room for six stages

    Scenario Outline: The fifth full stage, at 0.4, must stay within the limit
      When the trials follow a trend with the exponent <exponent> that settles <settlement> mm at 0.4
      Then a trial of <next> <verdict> worth it

      Examples: A tenth of the limit is kept free, unless the exponent is below 0.82
        | exponent | settlement | next | verdict |
        | 1        | 4.4        | 0.06 | is      |
        | 1        | 4.6        | 0.06 | is not  |
        | 0.83     | 4.9        | 0.1  | is not  |
        | 0.81     | 4.9        | 0.1  | is      |
        | 0.81     | 5.1        | 0.1  | is not  |

      Examples: Ground that softens, from an exponent of 1.05 on, will creep too much
        | exponent | settlement | next | verdict |
        | 1.04     | 4.4        | 0.06 | is      |
        | 1.06     | 4.4        | 0.06 | is not  |

      Examples: Below an exponent of 0.9, it is enough that five stages of the trial's own size fit
        | exponent | settlement | next  | verdict |
        | 0.89     | 5          | 0.079 | is      |
        | 0.89     | 5          | 0.081 | is not  |
        | 0.91     | 5          | 0.079 | is not  |

    Scenario Outline: A trial that is less than 1.4 times the one before is held against an earlier one
      Against the first trial the exponent is 1.03, and against the second it is 1.08 or 1.07.

      When the trials are 0.02 0.04 <load> and settle 0.2 0.4 <settlement> mm
      Then a trial of 0.06 <verdict> worth it

      Examples:
        | load  | settlement | verdict |
        | 0.055 | 0.565      | is      |
        | 0.057 | 0.585      | is not  |

  Rule: In a close call, the reading of the first stage decides whether the others are full or short

    Scenario Outline: They are full if the fifth stays within 4.5 mm. Otherwise there are eight or more, each a twelfth of the range at least
      Six stages from 0.06 on put the fifth at 0.396. A hold that adds over a tenth shows ground that will soften, with an exponent of 1.15.

      When the trials are 0.06 and settle <trial> mm
      Then stage 1, read at 0.06 and <reading> mm with 7 stages planned, makes them <parts>

      Examples:
        | trial | reading | parts |
        | 0.68  | 0.68    | 6     |
        | 0.69  | 0.69    | 8     |
        | 1.2   | 1.2     | 10    |
        | 3     | 3       | 12    |
        | 0.55  | 0.6     | 6     |
        | 0.54  | 0.6     | 8     |

    Scenario Outline: Ground that softens before the fifth stage gets shorter stages, but none gets longer ones
      When the trials are 0.06 and settle 0.6 mm
      Then stage 1, read at 0.06 and 0.6 mm with 7 stages planned, makes them 6
      And stage <stage>, read at <load> and <reading> mm with <planned> stages planned, makes them <parts>

      Examples:
        | stage | load  | reading | planned | parts |
        | 2     | 0.144 | 1.44    | 6       | 6     |
        | 2     | 0.15  | 3.75    | 6       | 11    |
        | 4     | 0.3   | 4.5     | 6       | 9     |
        | 6     | 0.35  | 4       | 8       | 8     |

    Scenario Outline: The whole programme starts at 0.08 MN/m², as the standard's example does
      Given ground that settles 10 mm for each MN/m²
      And from stage 1 on, the minutes of each hold add <creep> mm
      When the programme is followed on a 300 mm plate
      Then the first loading stops at <stresses> MN/m²
      And the audit finds nothing

      Examples:
        | creep | stresses                                   |
        | 0     | 0.01 0.08 0.164 0.248 0.332 0.416 0.5      |
        | 0.045 | 0.01 0.08 0.14 0.2 0.26 0.32 0.38 0.44 0.5 |
