@clause-A.1
Feature: A.1 Calibration in general

  Background:
    Given a faultless 300 mm rig
    When its gauge is calibrated at 20 °C
    And its record is completed with sound apparatus and all details

  Rule: A calibration is valid for a stated time

    Scenario: One that passes holds for a year
      When its record gives the date as 2024-02-29
      Then it is valid until 2025-02-28

    Scenario: A year that is mistyped as 9999 does no harm
      When its record gives the date as 9999-06-01
      Then it is valid until 9999-12-31

    Scenario: One that fails does not hold at all
      When a further block of 5 mm is read as 5.1 mm
      Then it is valid until no date

    @clause-A.4
    Scenario: One that broke off has no result
      When its record gives the reason for breaking off as "The gauge fell silent."
      Then the calibration is an error on calibration-interrupted
      And its check calibration-interrupted says "The calibration broke off: The gauge fell silent."
      And it is valid until no date
