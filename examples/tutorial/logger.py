"""The tutorial's first logger, for a mitutoyo gauge and an mt-sics load cell. It believes whatever they say."""
import json
import math
import os
import sys
from pathlib import Path

import serial

sys.path.append(str(Path(__file__).resolve().parents[2] / "fixtures" / "firmware"))
from evaluator import strain_moduli

PLATE_MM = float(os.environ["PLATELOAD_PLATE_MM"])
LEVER = float(os.environ["PLATELOAD_LEVER"])
KG_PER_MPA = math.pi * (PLATE_MM / 2) ** 2 / 9.80665


def say(**message):
    print(json.dumps(message), flush=True)


def ask(port, request, end):
    port.reset_input_buffer()
    port.write(request + end)
    return port.read_until(end)


class Logger:
    timeout_s = 10

    def __init__(self):
        self.gauge = serial.Serial(os.environ["PLATELOAD_GAUGE_PORT"], 2400, timeout=self.timeout_s)
        self.load_cell = serial.Serial(os.environ["PLATELOAD_LOAD_CELL_PORT"], 9600, timeout=self.timeout_s)
        self.readings = []

    def millimetres(self):
        return float(ask(self.gauge, b"1", b"\r")[3:])  # 01A+0001.234

    def kilograms(self):
        return float(ask(self.load_cell, b"SI", b"\r\n").split()[2])  # S S    1234.56 kg

    def record(self, stress, settlement):
        self.readings.append((stress, settlement))
        say(stressMPa=round(stress, 4), settlementMm=round(settlement, 3))

    def run(self):
        tare, zero = self.kilograms(), None
        say(ready=True)
        for line in sys.stdin:
            if line.startswith("read"):
                stress, shown = (self.kilograms() - tare) / KG_PER_MPA, self.millimetres()
                zero = shown if zero is None else zero
                self.record(stress, (shown - zero) * LEVER)
            elif line.startswith("end"):
                say(**strain_moduli(self.readings, PLATE_MM))
                return


if __name__ == "__main__":
    Logger().run()
