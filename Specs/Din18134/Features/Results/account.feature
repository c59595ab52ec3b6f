@account
Feature: A result gives an account of the sheet that it was read from
  Whoever signs a report can see which columns were used, and what was assumed. Every text is also there in German.

  Scenario: Every column and figure is used, checked or listed as ignored
    Given this sheet:
      """
      Lever ratio,2
      Load (kN),Dial (mm),Settlement (mm),Wind
      0.00,0.00,0.00,4
      5.65,0.58,1.16,4
      11.31,1.05,2.10,4
      17.67,1.44,2.88,4
      """
    Then its account is:
      | label             | text                                                               |
      | Read              | A "Load (kN)" = load in kN; C "Settlement (mm)" = settlement in mm |
      | Checked against   | B "Dial (mm)" = gauge reading in mm                                |
      | Plate             | 300 mm, assumed                                                    |
      | Lever ratio       | 2, as the sheet states                                             |
      | Tests in the file | 1                                                                  |
      | Ignored           | column D "Wind"                                                    |
    And the load of stage 0 was written as 0.00, or 0,00 in German
    And the account makes no difference when two records are compared

  Scenario Outline: A figure names its source
    Then a figure that is <source> is marked "<words>"

    Examples:
      | source  | words                                  |
      | given   | as given by an option or the site file |
      | derived | as the sheet's columns show            |

  Scenario: A note that was typed in one language is stored once
    Then the note "Regen" has no German to store beside it

  Scenario: A column without a heading or a unit has its letter, and a step of the working has a line
    Then an account of column B as the stage, worked out as "halved", is:
      | label      | text      |
      | Read       | B = stage |
      | Worked out | halved    |

  Scenario: Each part that a column can play has a name in both languages
    Then the parts that a column can play are:
      | English                        | German                          |
      | stress                         | Normalspannung                  |
      | load                           | Last                            |
      | oil pressure                   | Öldruck                         |
      | intended load                  | Solllast                        |
      | settlement                     | Setzung                         |
      | gauge reading                  | Messuhrablesung                 |
      | mean of the gauges             | Mittel der Messuhren            |
      | settlement of each stage       | Setzung je Laststufe            |
      | reading before the stage's end | Ablesung vor Ende der Laststufe |
      | time                           | Zeit                            |
      | stage                          | Laststufe                       |
      | cycle                          | Zyklus                          |
      | name of the test               | Name des Versuchs               |
      | note                           | Bemerkung                       |
      | series                         | Messreihe                       |
      | indicated                      | Anzeige                         |
      | reference                      | Bezugswert                      |
      | deviation                      | Abweichung                      |
      | head                           | Druckhöhe                       |
      | volume                         | Wassermenge                     |
      | set-up                         | Versuchsaufbau                  |
