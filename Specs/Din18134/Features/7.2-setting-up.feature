@clause-7.2
Feature: 7.2 Setting up the apparatus

  Rule: The whole plate touches the ground

    Scenario Outline: A hollow under the plate is reported
      Given a test by the book on a 300 mm plate
      And the record gives the plate's contact as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                     |
        | full    | nothing                     |
        | partial | a violation of full-contact |

  Rule: A bed of plaster has set before the test begins

    Scenario Outline: Wet plaster is reported
      Given a test by the book on a 300 mm plate
      And the record gives the bedding as plaster
      And the record gives the plaster as <value>
      Then the audit finds <finding>

      Examples:
        | value | finding                    |
        | set   | nothing                    |
        | wet   | a violation of plaster-set |

  Rule: The jack stands on the plate's centre and square to it

    Scenario Outline: A leaning jack is reported
      Given a test by the book on a 300 mm plate
      And the record gives the jack as <value>
      Then the audit finds <finding>

      Examples:
        | value              | finding                     |
        | central and square | nothing                     |
        | leaning            | a violation of jack-centred |

  Rule: The reaction load stands clear of the plate by 0.75, 1.10 or 1.30 m

    Scenario Outline: A wheel close to the plate is reported
      Given a test by the book on a <plate> mm plate
      And the record gives the clearance as <value>
      Then the audit finds <finding>

      Examples:
        | plate | value  | finding                           |
        | 300   | 0.76 m | nothing                           |
        | 300   | 0.75 m | nothing                           |
        | 300   | 0.74 m | a violation of reaction-clearance |
        | 600   | 1.11 m | nothing                           |
        | 600   | 1.10 m | nothing                           |
        | 600   | 1.09 m | a violation of reaction-clearance |
        | 762   | 1.31 m | nothing                           |
        | 762   | 1.30 m | nothing                           |
        | 762   | 1.29 m | a violation of reaction-clearance |

    Scenario Outline: The finding gives as many decimals as it takes to show the difference
      Given a test by the book on a 300 mm plate
      And the record gives the clearance as <clearance>
      Then the finding sets <printed> against at least 0.75 m

      Examples:
        | clearance | printed  |
        | 0.7001 m  | 0.7 m    |
        | 0.7499 m  | 0.7499 m |

  Rule: The jack cannot tip, and the reaction load cannot shift

    Scenario Outline: A loose rig is reported
      Given a test by the book on a 300 mm plate
      And the record gives the rig as <value>
      Then the audit finds <finding>

      Examples:
        | value   | finding                    |
        | secured | nothing                    |
        | loose   | a violation of rig-secured |
