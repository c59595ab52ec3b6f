@methods @clause-method
Feature: Choosing a method, and what it leaves to the user

  Rule: Each method says what it is for

    Scenario Outline: Its name, its plates and what a file is told of its purpose
      Given the method is <method>
      Then the method is "<title>", for plates of <plates> mm, on <gauges> gauges
      And it determines "<purpose>", or on request "<with ks>"

      Examples:
        | method         | title             | plates                         | gauges | purpose        | with ks                                         |
        | din-18134-2001 | DIN 18134:2001-09 | 300, 600 or 762                | 1      | strain modulus | modulus of subgrade reaction                    |
        | din-18134-2012 | DIN 18134:2012    | 300, 600 or 762                | 1      | strain modulus | modulus of subgrade reaction                    |
        | bs-1377        | BS 1377-9         | 300, 450, 455, 600, 610 or 762 | 1      | equivalent CBR | equivalent CBR and modulus of subgrade reaction |
        | nlt-357        | NLT-357           | 300 or 600                     | 3      |                |                                                 |
        | k30            | K30               | 300                            | 1      |                |                                                 |

    Scenario Outline: What it rests on
      Given the method is <method>
      Then its basis says "<first>" and "<second>"

      Examples:
        | method         | first                                 | second                    |
        | din-18134-2001 | Evaluated and audited by the text of  | DIN 18134:2001-09.        |
        | din-18134-2012 | the publisher's notice of the changes | no conformance to it      |
        | bs-1377        | published descriptions of BS 1377-9   | no conformance is claimed |

    Scenario Outline: Its usual plate, and the stress at which a loading on a plate ends if that is fixed
      Given the method is <method>
      Then a <test> usually takes the <usual> mm plate, and on <plate> mm it ends at <peak> MN/m²

      Examples:
        | method         | test    | usual | plate | peak |
        | din-18134-2001 | test    | 300   | 600   | 0.25 |
        | din-18134-2001 | ks test | 762   | 600   | 0.20 |
        | din-18134-2001 | test    | 300   | 450   | none |
        | nlt-357        | test    | 300   | 600   | 0.25 |
        | cnr-146        | test    | 300   | 300   | none |
        | bs-1377        | test    | 300   | 300   | none |

    Scenario Outline: A size that the user names must be one of its plates
      Given the method is nlt-357
      Then asking it for <size> mm gives "<outcome>"

      Examples:
        | size | outcome                                            |
        | 600  | 600 mm plate                                       |
        | 762  | NLT-357 has no plate of 762 mm. Use 300 or 600 mm. |

  Rule: A method refuses a choice that it has no use for

    Background:
      Given the readings of example 9.1

    Scenario Outline: An option of another method
      Given the method is <method>
      And the user states the <option>
      Then the evaluation is refused with "<method> takes no <name>. Leave it out, or choose another method."

      Examples:
        | method         | option              | name                |
        | din-18134-2001 | variant china       | variant or interval |
        | din-18134-2001 | plate factor 0.5    | plate factor        |
        | din-18134-2001 | Poisson's ratio 0.3 | Poisson's ratio     |
        | bs-1377        | variant china       | variant or interval |
        | nlt-357        | variant china       | variant or interval |
        | k30            | plate factor 0.5    | plate factor        |

    Scenario: Such an option beside a good variant
      Given the method is cnr-146
      And the user chooses the variant 50–150
      And the user states the dead load 1 kN
      Then the evaluation is refused with "cnr-146 takes no dead load. Leave it out, or choose another method."

    Scenario: ks from a method with figures of its own, which is said before any fault in the options
      Given the method is k30
      And it is evaluated for ks
      And the user states the dead load 1 kN
      Then the evaluation is refused with "k30 gives its own figures, and no ks by DIN 18134. Leave out --test ks, or choose another method."
      And the method has no programme for a 300 mm plate, and says "k30 gives its own figures"

    Scenario: A third cycle outside DIN 18134
      Given the method is bs-1377
      Then the method has no programme with a third cycle, and says "bs-1377 has no third cycle. Leave it out."

    Scenario Outline: BS 1377 takes what is physically possible
      Given the method is bs-1377
      And the user states the <option>
      Then the test was evaluated by bs-1377

      Examples:
        | option              |
        | dead load 0 kN      |
        | seating load 0 kN   |
        | plate factor 0.01   |
        | Poisson's ratio 0   |
        | Poisson's ratio 0.5 |

    Scenario Outline: It refuses what is not
      Given the method is bs-1377
      And the user states the <option>
      Then the evaluation is refused with "a load is negative, the plate factor is not positive, or Poisson's ratio is not from 0 to 0.5. Correct it."

      Examples:
        | option                |
        | dead load -0.01 kN    |
        | seating load -0.01 kN |
        | plate factor 0        |
        | Poisson's ratio -0.01 |
        | Poisson's ratio 0.51  |

  Rule: What the user states comes before what a file says

    Scenario: The file fills the gaps, and no more
      Given the user chooses the variant china
      And the user states the seating load 1 kN
      And the user states the dead load 2 kN
      And the user states the plate factor 0.5
      And the user states the Poisson's ratio 0.3
      Then these choices stand against others in a file, and are taken from a file where the user makes none
