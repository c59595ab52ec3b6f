@clause-A.5
Feature: A.5 The calibration report

  Background:
    Given a faultless 300 mm rig
    And its gauge reads 0.1 % high
    When its gauge is calibrated at 20 °C
    And its record is completed with sound apparatus and all details

  Rule: The report gives the items a to l

    Scenario: Temperature, dimensions, lever, errors and result (c, h to l) come from the calibration itself
      Then the calibration passes
      And its check settlement-temperature says "Ambient temperature: 20 °C; required: 10 °C to 35 °C."
      And its check plate-diameter says "Measured diameter of the plate: 300 mm; required: 299.5 mm to 300.5 mm."
      And its check lever-ratio says "Lever ratio hP/hM: 1; required: at most 2."
      And its check load-error says "Limit of error of the load cell: 0.5 %; required: at most 1 %."
      And its check load-resolution says "Resolution of the load cell: 0.000141 MN/m²; required: at most 0.001 MN/m²."
      And its check settlement-error says "Largest error of the gauge: 0.01 mm; required: -0.04 mm to 0.04 mm."
      And it left nothing unchecked

    Scenario Outline: Any of the others (a, b, d to g) that is missing is listed
      When its record does not give the <item>
      Then the calibration passes
      And it could not find <rule>, which A.5 asks for

      Examples:
        | item                   | rule                   |
        | client                 | calibration-client     |
        | client's address       | calibration-client     |
        | serial number          | calibration-apparatus  |
        | date                   | calibration-date       |
        | person responsible     | calibration-body       |
        | reference certificates | calibration-references |
        | condition              | calibration-condition  |
