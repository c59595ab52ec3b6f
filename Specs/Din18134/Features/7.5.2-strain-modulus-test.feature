@clause-7.5.2
Feature: 7.5.2 The test for the strain modulus
  Stages are counted as in the standard's Table 1: the zero reading is stage 0, and on a test by the book
  stages 1 to 6 load, 7 to 9 unload and 10 to 14 reload.

  Rule: The first loading has at least six stages

    Scenario Outline: The programme takes six equal stages up, three down and five up again
      When the programme is followed on a <plate> mm plate
      Then the readings are taken at <stresses> MN/m²
      And the first loading ends at the stress limit, after 6 to 6 stages
      And the audit finds nothing

      Examples:
        | plate | stresses                                                                                 |
        | 300   | 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.255 0.337 0.418     |
        | 600   | 0.01 0.05 0.09 0.13 0.17 0.21 0.25 0.125 0.0625 0.01 0.05 0.09 0.13 0.17 0.21            |
        | 762   | 0.005 0.0375 0.07 0.1025 0.135 0.1675 0.2 0.1 0.05 0.005 0.0375 0.07 0.1025 0.135 0.1675 |

    Scenario Outline: On soft ground the programme shortens its steps in time
      Given ground that settles <compliance> mm for each MN/m²
      When the programme is followed on a <plate> mm plate
      Then the first loading ends at the settlement limit, after 6 to 12 stages
      And only its last stage has settled <limit> mm or more
      And the audit finds nothing

      Examples:
        | plate | compliance | limit |
        | 300   | 12         | 5     |
        | 300   | 30         | 5     |
        | 300   | 90         | 5     |
        | 600   | 50         | 8     |
        | 762   | 100        | 13    |

    Scenario: Where only the bedding is soft, the steps are not shortened
      Given ground that settles 12 mm for each MN/m²
      And 0.55 times as much above 0.02 MN/m²
      When the programme is followed on a 300 mm plate
      Then the first loading ends at the stress limit, after 6 to 6 stages

    Scenario Outline: Tests through the emulated instruments keep every rule
      When the bench runs a test on simulated <ground> with a 300 mm plate
      Then the first loading ends at the <limit>, after 6 to <most> stages
      And the audit finds nothing

      Examples:
        | ground           | limit            | most |
        | compacted-gravel | stress limit     | 6    |
        | soft-clay        | settlement limit | 12   |

    Scenario: So does a test on the ground alone, with no instruments between
      When the programme is run straight on simulated compacted-gravel
      Then the first loading ends at the stress limit, after 6 to 6 stages

    Scenario Outline: A record with fewer stages is reported
      Given a test by the book on a 300 mm plate
      And it is first loaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples:
        | stresses                          | finding                    |
        | 0.08 0.15 0.22 0.29 0.36 0.43 0.5 | nothing                    |
        | 0.08 0.16 0.25 0.33 0.42 0.5      | nothing                    |
        | 0.1 0.2 0.3 0.4 0.5               | a violation of stage-count |

  Rule: The increments are about equal

    Scenario Outline: An increment may differ from the mean by a quarter
      Given a test by the book on a 300 mm plate
      And it is first loaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples: The mean is 0.08 MN/m²
        | stresses                       | finding                         |
        | 0.09 0.17 0.269 0.34 0.41 0.49 | nothing                         |
        | 0.09 0.17 0.27 0.34 0.41 0.49  | nothing                         |
        | 0.09 0.17 0.271 0.34 0.41 0.49 | a violation of equal-increments |
        | 0.09 0.17 0.25 0.34 0.43 0.49  | nothing                         |
        | 0.09 0.17 0.25 0.34 0.431 0.49 | a violation of equal-increments |
        | 0.05 0.14 0.23 0.32 0.41 0.5   | a violation of equal-increments |

    Scenario: The first stage may be counted from no load
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.025 0.05 0.075 0.1 0.125 0.15 MN/m²
      And the first loading settles to 0.8 1.6 2.4 3.2 4.1 5 mm
      Then the audit finds nothing

    Scenario Outline: Increments are compared on each side of an overshoot, and two are enough for that
      Given a test by the book on a 300 mm plate
      And it is first loaded to <stresses> 0.29 0.36 0.43 0.5 MN/m²
      And stage 3 was meant to be 0.25 MN/m², with a note
      Then the audit <outcome> equal-increments

      Examples:
        | stresses  | outcome         |
        | 0.09 0.17 | does not report |
        | 0.05 0.17 | reports         |

    Scenario: A single increment between an overshoot and failure has nothing to be compared with
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.1 0.2 0.22 MN/m²
      And stage 1 was meant to be 0.09 MN/m², with a note
      And the record gives the reason for stopping as imminent failure
      Then the audit finds a note on overshoot-noted and a note on imminent-failure

    Scenario Outline: The last increment may be cut short by the settlement limit, but not be longer
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.07 0.13 0.19 0.25 0.31 <last> MN/m²
      And the first loading settles to 0.9 1.8 2.7 3.6 4.5 5 mm
      Then the audit finds <finding>

      Examples:
        | last | finding                         |
        | 0.34 | nothing                         |
        | 0.41 | a violation of equal-increments |

  Rule: Each increase of the load is complete within a minute

    Scenario Outline: Slow pumping is reported, slow releasing is not
      Given a test by the book on a 300 mm plate
      And it takes <seconds> s to reach stage <stage>
      Then the audit finds <finding>

      Examples:
        | stage | seconds | finding                         |
        | 3     | 59.9    | nothing                         |
        | 3     | 60      | nothing                         |
        | 3     | 60.1    | a violation of load-change-time |
        | 12    | 60.1    | a violation of load-change-time |
        | 7     | 90      | nothing                         |

  Rule: The load is released to 50 % and 25 % of its maximum, and then to that of the zero reading

    Scenario Outline: Each unloading stage is met within 5 % of the maximum load
      Given a test by the book on a 300 mm plate
      And it is unloaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples:
        | stresses              | finding                         |
        | 0.275 0.15 0.035      | nothing                         |
        | 0.225 0.1 0           | nothing                         |
        | 0.375 0.25 0.125 0.01 | nothing                         |
        | 0.276 0.125 0.01      | a violation of unloading-stages |
        | 0.224 0.125 0.01      | a violation of unloading-stages |
        | 0.25 0.151 0.01       | a violation of unloading-stages |
        | 0.25 0.099 0.01       | a violation of unloading-stages |
        | 0.25 0.125 0.036      | a violation of unloading-stages |
        | 0.01                  | a violation of unloading-stages |

    Scenario: Of two stages that miss it equally, the finding points to the first
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is unloaded to 0.375 0.125 0.01 MN/m²
      Then the finding sets 0.375 MN/m² against 0.225 MN/m² to 0.275 MN/m²

    Scenario: On very soft ground a quarter of the maximum is no more than the preload
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.016 0.022 0.028 0.034 0.04 0.046 MN/m²
      And the first loading settles to 0.8 1.6 2.4 3.2 4.1 5 mm
      And it is unloaded to 0.023 0.005 MN/m²
      Then the audit finds nothing

    Scenario Outline: The programme leaves out an unloading stage that lies within 5 % of the maximum load of the preload
      Given at stage 0 the operator lands on <preload> MN/m²
      When the programme is followed on a 300 mm plate
      Then the unloading stops at <stresses> MN/m²

      Examples:
        | preload | stresses         |
        | 0.099   | 0.25 0.125 0.099 |
        | 0.1     | 0.25 0.1         |
        | 0.101   | 0.25 0.101       |

    Scenario: A load that was released too far is kept, and the programme goes on from there
      Given at stage 7 the operator lands on 0.11 MN/m²
      When the programme is followed on a 300 mm plate
      Then the readings are taken at 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.11 0.01 0.092 0.173 0.255 0.337 0.418 MN/m²
      And the audit finds a violation of unloading-stages

  Rule: A second loading follows, up to the last stage but one of the first

    Scenario Outline: The second loading ends within 5 % of the maximum load of that stage
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is reloaded to 0.08 0.16 0.25 0.33 <end> MN/m²
      Then the audit finds <finding>

      Examples:
        | end      | finding                    |
        | 0.394    | a violation of reload-peak |
        | 0.395    | nothing                    |
        | 0.445    | nothing                    |
        | 0.446    | a violation of reload-peak |
        | 0.42 0.5 | a violation of reload-peak |

    Scenario Outline: It repeats each stage of the first within 5 % of the maximum load, and has no other
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is reloaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples:
        | stresses                     | finding                                                              |
        | 0.08 0.185 0.25 0.33 0.42    | nothing                                                              |
        | 0.08 0.186 0.25 0.33 0.42    | a violation of reload-stages and a violation of reload-foreign-stage |
        | 0.08 0.135 0.25 0.33 0.42    | nothing                                                              |
        | 0.08 0.134 0.25 0.33 0.42    | a violation of reload-stages and a violation of reload-foreign-stage |
        | 0.16 0.25 0.33 0.42          | a violation of reload-stages                                         |
        | 0.08 0.16 0.25 0.42          | a violation of reload-stages                                         |
        | 0.08 0.16 0.2 0.25 0.33 0.42 | a violation of reload-foreign-stage                                  |

    Scenario: A stage is missed even where its neighbours lie within that tolerance
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.1 0.2 0.3 0.4 0.42 0.44 0.5 MN/m²
      And it is reloaded to 0.1 0.2 0.3 0.4 0.44 MN/m²
      Then the finding says "Stages of the second loading: 5; required: at least 6."

    Scenario: The finding lists the stages that are missing, in both languages
      Given a test by the book on a 300 mm plate
      And it is reloaded to 0.255 0.337 0.418 MN/m²
      Then the finding says "The second loading lacks stages of the first: 0.0917, 0.1733 MN/m²."
      And in German it says "Der Zweitbelastung fehlen Laststufen der Erstbelastung: 0,0917; 0,1733 MN/m²."

    Scenario Outline: An overshoot stands for the stages that it passes, to within 1 % of the maximum load, and for no others
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is reloaded to <stresses> MN/m²
      And stage <stage> was meant to be 0.16 MN/m², with a note
      Then the audit <outcome> reload-stages

      Examples:
        | stresses             | stage | outcome         |
        | 0.08 0.246 0.33 0.42 | 11    | does not report |
        | 0.08 0.244 0.33 0.42 | 11    | reports         |
        | 0.08 0.28 0.42       | 11    | reports         |
        | 0.25 0.33 0.42       | 10    | reports         |

    Scenario: The second loading may end on an overshoot that meets the last stage but one
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.42 0.5 MN/m²
      And it is reloaded to 0.08 0.16 0.25 0.42 MN/m²
      And stage 13 was meant to be 0.33 MN/m², with a note
      Then the audit finds a note on overshoot-noted

    Scenario Outline: Without enough of a second loading there is still Ev1
      Given a test by the book on a 300 mm plate
      And the record ends with stage <stage>
      Then Ev1 is 36.8 and Ev2 is none
      And the audit finds <finding>
      And the audit could not check reload-peak, reload-stages

      Examples:
        | stage | finding                                                         |
        | 6     | a violation of unloading-stages and a violation of second-cycle |
        | 9     | a violation of second-cycle                                     |
        | 10    | a violation of second-cycle                                     |

    Scenario: Releasing the load at the end changes nothing
      Given a test by the book on a 300 mm plate
      And after that it is taken to 0.2 0 MN/m²
      Then Ev1 is 36.8 and Ev2 is 93.8 MN/m²
      And the audit finds nothing

  Rule: Each load stays on for two minutes on soil, and for one on a subbase

    Scenario: The programme waits two minutes on soil
      When the programme is followed on a 300 mm plate
      Then every later load is held for 120 s

    Scenario: The programme waits one minute on a subbase
      When the programme is followed on a 300 mm plate on a subbase
      Then every later load is held for 60 s
      And the audit finds nothing

    Scenario Outline: A hold may be two seconds short
      Given a test by the book on a 300 mm plate
      And the record gives the layer as <layer>
      And stage <stage> is held for <seconds> s
      Then the audit finds <finding>

      Examples:
        | layer   | stage | seconds | finding                  |
        | soil    | 6     | 118.1   | nothing                  |
        | soil    | 6     | 118     | nothing                  |
        | soil    | 6     | 117.9   | a violation of hold-time |
        | soil    | 8     | 117.9   | a violation of hold-time |
        | soil    | 14    | 117.9   | a violation of hold-time |
        | subbase | 1     | 58.1    | nothing                  |
        | subbase | 1     | 58      | nothing                  |
        | subbase | 1     | 57.9    | a violation of hold-time |

    Scenario: A habit of short holds is one finding
      Given a test by the book on a 300 mm plate
      And every stage is held for 90 s
      Then the audit finds a violation of hold-time
      And the finding says "Time for which the load was held: 90 s; required: at least 120 s. This concerns 14 stages; the one given here is the first, at 0.092 MN/m² in cycle 1."
      And in German it says "Haltezeit der Last: 90 s; gefordert: mindestens 120 s. Dies betrifft 14 Laststufen; angegeben ist die erste, bei 0,092 MN/m² im Zyklus 1."
      And the finding points to stage 1

    Scenario Outline: The times of the readings alone show holds that were too short
      Given a test by the book on a 300 mm plate
      And the record has only the time of each reading, <seconds> s apart
      And the record does not give the layer
      Then the audit finds <finding>
      And the audit could not check preload-time, load-change-time, load-held

      Examples: One minute would do if the layer were a subbase
        | seconds | finding                  |
        | 118     | nothing                  |
        | 117     | a note on hold-time      |
        | 58      | a note on hold-time      |
        | 57      | a violation of hold-time |

    Scenario: Times that do not advance are no clock
      Given a test by the book on a 300 mm plate
      And the record has only the time of each reading, 0 s apart
      Then the audit finds nothing
      And the audit could not check preload-time, hold-time, load-change-time, load-held

    Scenario: Each hold runs from the reading before it
      Given a test by the book on a 300 mm plate
      And the record has only the time of each reading, 100 s apart
      Then the finding says "Time for which the load was held: 100 s; required: at least 120 s. This concerns 14 stages; the one given here is the first, at 0.092 MN/m² in cycle 1."

  Rule: The load is kept constant while it is held

    Scenario Outline: The load may stray by 1 % of the maximum load
      Given a test by the book on a 300 mm plate
      And during stage 3 the load is for a time <stress> MN/m² <way>
      Then the audit finds <finding>

      Examples:
        | stress | way    | finding                  |
        | 0.0049 | higher | nothing                  |
        | 0.005  | higher | nothing                  |
        | 0.0051 | higher | a violation of load-held |
        | 0.005  | lower  | nothing                  |
        | 0.0051 | lower  | a violation of load-held |

    Scenario Outline: On soft ground it may stray by two steps of the coarsest load cell allowed
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.025 0.04 0.055 0.07 0.085 0.1 MN/m²
      And the first loading settles to 0.8 1.6 2.4 3.2 4.1 5 mm
      And during stage 3 the load is for a time <stress> MN/m² lower
      Then the audit finds <finding>

      Examples:
        | stress | finding                  |
        | 0.002  | nothing                  |
        | 0.0021 | a violation of load-held |

    Scenario: The programme records how far the load strayed
      Given at stage 3 the operator lets the load wander 0.01 MN/m² up and half as far down
      When the programme is followed on a 300 mm plate
      Then the record shows that stage 3 was held between 0.250 and 0.265 MN/m²
      And the audit finds a violation of load-held

  Rule: The gauge is read at the end of each stage

    Scenario: Of several readings at one load, the last counts
      Given the readings of example 9.1
      And a row 0.5 MN/m², 4.02 mm is put in before stage 6
      And a row 0.253 MN/m², 2.60 mm is put in before stage 3
      And a row 0.248 MN/m², 2.75 mm is put in before stage 4
      Then Ev1 is 29.0 and Ev2 is 78.9 MN/m²
      And the audit finds nothing

  Rule: Loading ends at 0.5 MN/m² or 5 mm, at 0.25 MN/m² or 8 mm, or at 0.2 MN/m² or 13 mm, by the size of the plate

    Scenario Outline: The maximum stress is met within 5 %
      Given a test by the book on a <plate> mm plate
      And it is first loaded to <stresses> MN/m²
      Then the audit finds <finding>

      Examples:
        | plate | stresses                        | finding                       |
        | 300   | 0.08 0.16 0.24 0.32 0.4 0.474   | a violation of maximum-stress |
        | 300   | 0.08 0.16 0.24 0.32 0.4 0.475   | nothing                       |
        | 300   | 0.09 0.18 0.27 0.36 0.44 0.525  | nothing                       |
        | 300   | 0.09 0.18 0.27 0.36 0.44 0.526  | a violation of maximum-stress |
        | 600   | 0.04 0.08 0.12 0.16 0.2 0.237   | a violation of maximum-stress |
        | 600   | 0.04 0.08 0.12 0.16 0.2 0.2375  | nothing                       |
        | 762   | 0.03 0.06 0.09 0.12 0.155 0.189 | a violation of maximum-stress |
        | 762   | 0.03 0.06 0.09 0.12 0.155 0.19  | nothing                       |

    Scenario: A loading that stops short is told both ways in which it may end
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.24 0.32 0.4 0.474 MN/m²
      Then the finding sets 0.474 MN/m² against at least 0.5 MN/m², or else a settlement of 5 mm

    Scenario Outline: The maximum settlement ends the loading too, to within a step of the gauge
      Given a test by the book on a <plate> mm plate
      And it is first loaded to 0.03 0.05 0.07 0.09 0.11 0.13 MN/m²
      And the first loading settles to <settlements> mm
      Then the audit finds <finding>

      Examples: Stopping too early
        | plate | settlements            | finding                       |
        | 300   | 0.8 1.6 2.4 3.2 4 4.99 | nothing                       |
        | 300   | 0.8 1.6 2.4 3.2 4 4.98 | a violation of maximum-stress |
        | 600   | 1.3 2.6 4 5.3 6.6 7.99 | nothing                       |
        | 600   | 1.3 2.6 4 5.3 6.6 7.98 | a violation of maximum-stress |
        | 762   | 2 4 6 8 10.5 12.99     | nothing                       |
        | 762   | 2 4 6 8 10.5 12.98     | a violation of maximum-stress |

      Examples: Going on too long
        | plate | settlements    | finding                           |
        | 300   | 1 2 3 4 5.01 6 | nothing                           |
        | 300   | 1 2 3 4 5.02 6 | a violation of maximum-settlement |

    Scenario: The standard has no programme for other plates
      Then there is no programme for a 450 mm plate

  Rule: After unexpected behaviour the soil is dug up as deep as the plate is wide

    Scenario Outline: Too shallow a pit is reported
      Given a test by the book on a 300 mm plate
      And the record gives the plate's behaviour as tipping
      And the record gives the depth dug up as <depth>
      Then the audit finds <finding>

      Examples:
        | depth  | finding               |
        | 0.31 m | nothing               |
        | 0.3 m  | nothing               |
        | 0.29 m | a violation of dug-up |

    Scenario: Where nothing is said of the plate's behaviour, that stays open
      Given a test by the book on a 300 mm plate
      And the record does not give the plate's behaviour
      And the record gives the depth dug up as 0 m
      Then the audit could not check dug-up

  Rule: Loading ends early when failure is imminent

    Scenario Outline: A stage runs away when it settles four times as much as the stiffest, and by a fifth of the limit
      Given a test by the book on a 300 mm plate
      And the first loading settles to <settlements> mm
      Then the audit finds <finding>

      Examples:
        | settlements              | finding                         |
        | 0.5 0.8 1.2 1.6 2.79 3.5 | nothing                         |
        | 0.5 0.8 1.2 1.6 2.80 3.5 | a violation of imminent-failure |
        | 0.2 0.4 0.6 0.8 1.79 2.5 | nothing                         |
        | 0.2 0.4 0.6 0.8 1.80 2.5 | a violation of imminent-failure |
        | 0.5 0.5 1.0 1.5 2.60 3.5 | nothing                         |
        | 0.2 0.4 0.6 0.8 1.00 2.5 | a note on imminent-failure      |

    Scenario: A record that stops at a runaway, without holding the load, breaks no rule
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.09 0.17 0.25 0.29 MN/m²
      And the first loading settles to 0.3 0.6 1 3 mm
      And stage 4 is held for 5 s
      Then the audit finds a note on imminent-failure
      And the finding points to stage 4
      And the audit could not check unloading-stages, reload-peak, reload-stages, dug-up

    Scenario: The operator's word that the grains were crushing is enough
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.09 0.17 0.25 0.33 MN/m²
      And the record gives the reason for stopping as imminent failure
      And stage 2 is held for 100 s
      Then the audit finds a note on imminent-failure and a violation of hold-time

    Scenario: The programme stops at a runaway, and reloads only to the stage before
      Given 8 times as much above 0.255 MN/m²
      When the programme is followed on a 300 mm plate
      Then the readings are taken at 0.01 0.092 0.173 0.255 0.337 0.168 0.084 0.01 0.092 0.173 0.255 MN/m²
      And the first loading ends at imminent failure, after 4 to 4 stages
      And the audit finds a note on imminent-failure

    Scenario: At one and a half times the settlement limit the programme stops in the middle of a stage
      Given 100 times as much above 0.255 MN/m²
      When the programme is followed on a 300 mm plate
      Then the readings are taken at 0.01 0.092 0.173 0.255 0.291 0.1455 0.073 0.01 0.092 0.173 0.255 MN/m²
      And stage 4 is read after 0 s
      And the audit finds a note on imminent-failure

    Scenario Outline: A reading taken on the way, while the plate sinks, stays out of the curve
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.1 0.2 0.3 0.4 MN/m²
      And the first loading settles to 1 2 3 <last> mm
      And stage 4 is held for <seconds> s
      Then the first curve ends at <stress> MN/m²

      Examples:
        | last | seconds | stress |
        | 7.5  | 0       | 0.3    |
        | 7.49 | 0       | 0.4    |
        | 7.5  | 1       | 0.4    |

    Scenario: It stays in where the curve would have too few points without it
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.1 0.2 0.3 MN/m²
      And the first loading settles to 1 2 7.5 mm
      And stage 3 is held for 0 s
      Then the first curve ends at 0.3 MN/m²

    Scenario: A load is not held on while the plate sinks
      Given from stage 4 on, the minutes of each hold add 9 0 mm
      When the programme is followed on a 300 mm plate
      Then the first loading ends at imminent failure, after 4 to 4 stages
      And stage 4 is read after 50 s

    Scenario: A plate that sinks under the first stage leaves nothing to load again
      Given from stage 1 on, the minutes of each hold add 9 0 mm
      When the programme is followed on a 300 mm plate with a third cycle
      Then the readings are taken at 0.01 0.092 0.046 0.023 0.01 MN/m²
      And the reason for stopping is imminent failure

    Scenario: Ground that gives way under the second loading ends the test
      Given from stage 11 on, the minutes of each hold add 9 0 mm
      When the programme is followed on a 300 mm plate
      Then the readings are taken at 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 MN/m²
      And the first loading ends at the stress limit, after 6 to 6 stages

  Rule: A load that went too high is held and noted

    Scenario Outline: The programme keeps the higher load, notes it, and still takes six stages
      Given at stage <stage> the operator lands on <stress> MN/m²
      When the programme is followed on a 300 mm plate
      Then the readings are taken at <stresses> MN/m²
      And the audit finds <finding>

      Examples:
        | stage | stress | stresses                                                                             | finding                   |
        | 1     | 0.1    | 0.01 0.1 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.1 0.173 0.255 0.337 0.418     | a note on overshoot-noted |
        | 3     | 0.257  | 0.01 0.092 0.173 0.257 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.255 0.337 0.418 | nothing                   |
        | 3     | 0.259  | 0.01 0.092 0.173 0.259 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.259 0.337 0.418 | nothing                   |
        | 3     | 0.261  | 0.01 0.092 0.173 0.261 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.261 0.337 0.418 | a note on overshoot-noted |
        | 3     | 0.29   | 0.01 0.092 0.173 0.29 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.29 0.337 0.418   | a note on overshoot-noted |
        | 3     | 0.35   | 0.01 0.092 0.173 0.35 0.4 0.45 0.5 0.25 0.125 0.01 0.092 0.173 0.35 0.4 0.45         | a note on overshoot-noted |
        | 5     | 0.47   | 0.01 0.092 0.173 0.255 0.337 0.47 0.5 0.25 0.125 0.01 0.092 0.173 0.255 0.337 0.47   | a note on overshoot-noted |
        | 6     | 0.56   | 0.01 0.092 0.173 0.255 0.337 0.418 0.56 0.28 0.14 0.01 0.092 0.173 0.255 0.337 0.418 | a note on overshoot-noted |
        | 11    | 0.27   | 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.27 0.337 0.418        | a note on overshoot-noted |
        | 14    | 0.47   | 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.255 0.337 0.47  | a note on overshoot-noted |

    Scenario Outline: An overshoot nearly to the maximum leaves no room for six stages
      Given at stage 3 the operator lands on <stress> MN/m²
      When the programme is followed on a 300 mm plate
      Then the first loading ends at the stress limit, after <stages> to <stages> stages
      And the audit finds a note on overshoot-noted and a violation of stage-count

      Examples:
        | stress | stages |
        | 0.45   | 5      |
        | 0.485  | 4      |
        | 0.495  | 3      |

    Scenario: Passing a trial load on the way to the first stage is no overshoot
      Given ground that settles 12 mm for each MN/m²
      And at stage 1 the operator lands on 0.07 MN/m²
      When the programme is followed on a 300 mm plate
      Then the audit finds nothing

    Scenario: The note is in both languages, and a further one is added to it
      Given at stage 3 the operator lands on 0.29 MN/m²
      When the programme is followed on a 300 mm plate
      Then stage 3, with "Oil leaks." added, is noted "Overshoot: the higher load was held. Oil leaks."
      And stage 2, with "Oil leaks." added, is noted "Oil leaks."
      And record.json keeps the German of stage 3's note, "Last überschritten: Die höhere Last wurde gehalten."

    Scenario Outline: The record must carry the note
      Given a test by the book on a 300 mm plate
      And it is first loaded to 0.08 0.16 0.25 0.33 0.46 0.5 MN/m²
      And stage 5 was meant to be 0.42 MN/m², <note> a note
      And it is reloaded to 0.08 0.16 0.25 0.33 0.42 MN/m²
      Then the audit finds <finding>
      And the finding points to stage 5

      Examples:
        | note    | finding                        |
        | with    | a note on overshoot-noted      |
        | without | a violation of overshoot-noted |

    Scenario Outline: Letting the load back down is reported
      Given a test by the book on a 300 mm plate
      And stage 3 was meant to be 0.255 MN/m², with a note
      And during stage 3 the load is for a time <stress> MN/m² higher
      Then the audit finds <finding>

      Examples:
        | stress | finding                       |
        | 0.004  | a note on overshoot-noted     |
        | 0.005  | a note on overshoot-noted     |
        | 0.006  | a violation of overshoot-held |

    Scenario: A dip among the readings shows it too
      Given the readings of example 9.1
      And a row 0.3 MN/m², 2.95 mm is put in before stage 3
      Then the audit finds a violation of overshoot-held
      And the finding sets 0.25 MN/m² against at least 0.3 MN/m²

  Rule: A third loading may check the second, straight up to the same load

    Scenario: The programme adds it on request
      Given from stage 16 on, the minutes of each hold add 0.02 mm
      When the programme is followed on a 300 mm plate with a third cycle
      Then the readings are taken at 0.01 0.092 0.173 0.255 0.337 0.418 0.5 0.25 0.125 0.01 0.092 0.173 0.255 0.337 0.418 0.01 0.418 MN/m²
      And the readings belong to the cycles 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 3
      And the third cycle ends at 0.418 MN/m², 0.04 mm below the second
      And the audit finds nothing

    Scenario Outline: Any other third cycle gets a note, and leaves the moduli alone
      Given a test by the book on a 300 mm plate
      And after that it is taken to <stresses> MN/m²
      Then Ev1 is 36.8 and Ev2 is 93.8 MN/m²
      And the audit finds <finding>

      Examples:
        | stresses            | finding               |
        | 0.01 0.443          | nothing               |
        | 0.01 0.444          | a note on third-cycle |
        | 0.01 0.09 0.17 0.42 | nothing               |
        | 0.01 0.198 0.42     | nothing               |
        | 0.01 0.199 0.42     | a note on third-cycle |
        | 0.01 0.42 0.01 0.42 | a note on third-cycle |
