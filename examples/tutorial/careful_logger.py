"""The tutorial's second logger. It checks what the instruments say, and gives the test up rather than record a doubtful value."""
import re
import termios

from logger import Logger, ask, say


class Invalid(Exception):
    """The test can give no result."""


def confirmed(port, request, end, form, tolerance):
    """A value that has the right form, and came twice in a row."""
    last = None
    for _ in range(8):
        reply = ask(port, request, end)
        if match := re.fullmatch(form + end, reply):
            value = float(match[1])
            if last is not None and abs(value - last) <= tolerance:
                return value
            last = value
    raise Invalid(f"no steady value, and the last reply was {reply}")


class CarefulLogger(Logger):
    timeout_s = 0.5

    def millimetres(self):
        return confirmed(self.gauge, b"1", b"\r", rb"01A([+-]\d{4}\.\d{3})", tolerance=0.005)

    def kilograms(self):
        return confirmed(self.load_cell, b"SI", b"\r\n", rb"S S +(-?\d+\.\d\d) kg", tolerance=0.5)

    def record(self, stress, settlement):
        if self.readings:
            last_stress, last_settlement = self.readings[-1]
            if stress > last_stress and settlement <= last_settlement:
                raise Invalid("the gauge stands still under a greater load")
        super().record(stress, settlement)


if __name__ == "__main__":
    try:
        CarefulLogger().run()
    except (Invalid, OSError, termios.error) as reason:  # The last two mean that a cable was pulled.
        say(invalid=str(reason))
