@clause-9.2
Feature: 9.2 The example for the modulus of subgrade reaction

  Background:
    Given the readings of example 9.2

  Rule: The example's 148.8 MN/m³ comes from 0.186 MN/m², read off a curve drawn by hand

    Scenario: The automatic construction comes within 2 %
      Then ks is within 2 % of 148.8 MN/m³
      And ks is 146.4, and without correction 136.0 MN/m³

    Scenario: Equation 4 gives the published figure from the published stress
      Then a stress of 0.186 MN/m² at that settlement gives 148.8 MN/m³

    @clause-7.5.3
    Scenario: The example breaks no rule, though its zero reading is at twice the preload
      Then the audit finds a note on ks-preload
      And the audit lists ks-rate as not checked
