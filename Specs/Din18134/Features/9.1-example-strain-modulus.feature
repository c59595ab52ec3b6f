@clause-9.1
Feature: 9.1 The example for the strain modulus

  Background:
    Given the readings of example 9.1

  Rule: A program is checked against this example, as clause 8.2 demands

    Scenario: Table 3 comes out to every printed digit
      Then the curves are:
        | cycle | peak  | a0    | a1     | a2     | Ev   |
        | 1     | 0.50  | 0.285 | 12.270 | -9.034 | 29.0 |
        | 2     | 0.420 | 2.646 | 6.637  | -7.574 | 78.9 |
      And Ev2/Ev1 is 2.72

    Scenario: The dial readings give the same moduli
      Given the settlements are the dial readings 0 0.86 1.57 2.15 2.44 2.85 3.16 2.97 2.78 1.94 2.42 2.65 2.84 2.99 3.10 on an arm with hP = 1.26 m and hM = 0.945 m
      Then Ev1 is 29.0 and Ev2 is 78.9 MN/m²
      And Ev2/Ev1 is 2.72

    Scenario: The example breaks no rule, and what it does not show is not taken as met
      Then the audit finds nothing
      And these rules are listed as not checked:
        | clause | rules                                                                             |
        | 5.2    | reaction-load                                                                     |
        | 5.3    | plate-diameter, plate-thickness                                                   |
        | 5.4    | hose-length, piston-stroke, jack-height, jack-extension                           |
        | 5.5    | load-error, load-resolution, working-temperature                                  |
        | 5.6    | gauge-error, gauge-resolution, gauge-range, arm-reach, lever-ratio, fulcrum-depth |
        | 5.8    | calibration-age, calibration-after-repair                                         |
        | 6      | particle-size, undisturbed-soil, soil-consistency                                 |
        | 7.1    | surface-prepared                                                                  |
        | 7.2    | full-contact, plaster-set, jack-centred, rig-secured, reaction-clearance          |
        | 7.3    | support-distance, gauge-aligned, gauge-shielded, no-vibration                     |
        | 7.4    | preload-stress, preload-time                                                      |
        | 7.5.2  | load-change-time, hold-time, load-held, dug-up                                    |
        | 8.1    | report-location, report-device, report-soil, report-bedding, report-weather       |
        | 8.1    | report-date, report-times, report-observations, report-soil-after                 |
