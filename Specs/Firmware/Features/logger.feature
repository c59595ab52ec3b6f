Feature: A logger
  The rig knows the truth. A logger may declare a test invalid when something is wrong, but never reports a wrong result as good.

  Scenario Outline: On a sound rig its readings and its results are true
    Then the logger passes the check "<check>"

    Examples:
      | check         |
      | readings      |
      | results       |
      | lever         |
      | negative-zero |

  Scenario Outline: At the pump it follows clauses 7.4 and 7.5.2
    Then the logger at the pump passes the check "<check>"

    Examples:
      | check            |
      | preload-time     |
      | preload-stress   |
      | stage-count      |
      | equal-increments |
      | maximum-stress   |
      | hold-time        |
      | load-held        |
      | unloading-stages |
      | second-cycle     |
      | reload-peak      |
      | load-change-time |
      | soft-ground      |
      | imminent-failure |

  Scenario Outline: On bad ground its result is right, or it declares the test invalid
    Then the logger passes the check "<check>"

    Examples:
      | check            |
      | soft-ground      |
      | imminent-failure |

  Scenario Outline: After a fault it recovers, or declares the test invalid
    Then the logger passes the check "<check>"

    Examples:
      | check             |
      | gauge-error-reply |
      | gauge-silence     |
      | gauge-stuck       |
      | gauge-unit        |
      | gauge-wrong-digit |
      | gauge-lost-byte   |
      | gauge-dashes      |
      | gauge-fragments   |
      | gauge-late-reply  |
      | gauge-unplugged   |
      | load-error-reply  |
      | load-silence      |
      | load-unit         |
      | load-unsteady     |
      | load-flipped-bit  |
      | load-garbage      |
      | load-echo         |
      | load-power-cycle  |
