"""Takes a logger through one test: pumps to each stage, lets the hold pass, and tells the logger to read.

    plateload exec --clock manual --load-cell mt-sics -- python3 technician.py logger.py
"""
import json
import os
import subprocess
import sys
import urllib.request

PRELOAD_KN = 0.71
LOADING_KN = [6.48, 12.25, 18.03, 23.80, 29.57, 35.34]
UNLOADING_KN = [17.67, 8.84, PRELOAD_KN]

http = urllib.request.build_opener(urllib.request.ProxyHandler({}))  # The rig is on this machine, so no proxy is asked.


def control(method, route, **body):
    url = f"{os.environ['PLATELOAD_API']}/api/rigs/1/{route}"
    http.open(urllib.request.Request(url, json.dumps(body).encode(), method=method)).close()


def hear(logger):
    answer = logger.stdout.readline()
    print(answer, end="", flush=True)
    if not answer or "invalid" in answer:
        sys.exit(1)


def tell(logger, line):
    print(line, file=logger.stdin, flush=True)
    hear(logger)


with subprocess.Popen([sys.executable, sys.argv[1]], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as logger:
    hear(logger)
    for stage, load in enumerate([PRELOAD_KN, *LOADING_KN, *UNLOADING_KN, *LOADING_KN[:-1]]):
        control("PUT", "load", loadKN=load)
        control("POST", "advance", seconds=125 if stage else 31)  # The hold, and a little for pumping.
        tell(logger, "read")
    tell(logger, "end")
