"""Stands in for a logger on real ports: the example behind null-modem cables made of ptys. Runs the given command against it."""
import os
import subprocess
import sys
import threading
import tty


def port():
    ours, theirs = os.openpty()
    tty.setraw(theirs)
    return ours, os.ttyname(theirs)


def carry(source, sink):
    while True:
        os.write(sink, os.read(source, 256))


def cable():
    (one, one_name), (other, other_name) = port(), port()
    for ends in (one, other), (other, one):
        threading.Thread(target=carry, args=ends, daemon=True).start()
    return one_name, other_name


def firmware():
    for line in open(console, "rb", buffering=0):
        if line.startswith(b"start"):
            settings = {f"PLATELOAD_{name.upper()}": value for name, value in (word.split("=") for word in line.decode().split()[1:])}
            settings.update(PLATELOAD_GAUGE_PORT=gauge[1], PLATELOAD_LOAD_CELL_PORT=cell[1])
            subprocess.run([sys.executable, "-B", "fixtures/firmware/logger.py"], stdin=console, stdout=console, env=settings)


gauge, cell, (console, console_name) = cable(), cable(), port()
threading.Thread(target=firmware, daemon=True).start()
sys.exit(subprocess.call(sys.argv[1:] + ["--console-port", console_name, "--gauge-port", gauge[0], "--load-cell-port", cell[0]]))
