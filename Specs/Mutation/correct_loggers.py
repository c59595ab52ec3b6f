"""Certifies ten correct loggers of different styles on many seeds. It needs gcc, node, perl and pyserial. See docs/project/certify-proof.md."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from campaign import DEFAULT_TOOL, EXAMPLES, ROOT

STYLES = Path(__file__).resolve().parent / "loggers"


def commands(build: Path) -> dict[str, list[str]]:
    """The options of each, and its command."""
    subprocess.run(["gcc", "-O1", "-o", build / "integers", STYLES / "integers.c"], check=True)
    python, integers = ["--", "/usr/bin/python3", "-B"], ["--", str(build / "integers")]
    at_pump, by_hand = ["--drives-pump", *python, str(STYLES / "pump.py")], [*python, str(STYLES / "hand.py")]
    other_instruments, tcp = ["--gauge", "sylvac", "--load-cell", "hbm-aed"], ["--transport", "tcp"]
    return {
        "the example, at the pump": ["--drives-pump", *python, str(EXAMPLES / "logger.py")],
        "Python, polling": [*at_pump, "polling"],
        "Python, latent": [*at_pump, "latent"],
        "Python, ramping": [*at_pump, "ramping"],
        "C, integers, at the pump": ["--drives-pump", *integers],
        "Python, timing its holds": ["--times-holds", *other_instruments, *by_hand, "watching"],
        "Python, fewest digits": [*other_instruments, *by_hand, "prompted"],
        "C, integers, prompted": integers,
        "JavaScript, single precision": [*tcp, "--gauge", "sylvac", "--load-cell", "mt-sics", "--", "node", str(STYLES / "events.js")],
        "Perl, rounded readings": [*tcp, "--load-cell", "mark10", "--", "perl", str(STYLES / "rounded.pl")],
    }


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tool", default=DEFAULT_TOOL)
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--jobs", type=int, default=1, help="runs at once; they mostly wait")
    parser.add_argument("--journal", type=Path, default=ROOT / "artifacts/mutation/correct-loggers.jsonl", help="a run resumes from it")
    return parser.parse_args()


def main() -> None:
    options = read_options()
    options.journal.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as build, options.journal.open("a+", buffering=1) as journal:
        journal.seek(0)
        verdicts = {(entry["style"], entry["seed"]): entry["verdict"] for entry in map(json.loads, journal)}
        styles = commands(Path(build))

        def certify(style: str, seed: int) -> None:
            command = [options.tool, "certify", "logger", "--json", "--seed", str(seed), *styles[style]]
            run = subprocess.run(command, capture_output=True, text=True, check=False)
            answer = json.loads(run.stdout or sys.exit(f"plateload gave no verdict: {run.stderr}"))
            others = {check["id"]: check["message"] for check in answer["checks"] if check["verdict"] != "pass"}
            verdicts[style, seed] = answer["verdict"]
            entry = {"style": style, "seed": seed, "verdict": answer["verdict"], "load": os.getloadavg()[0], "checks": others}
            journal.write(json.dumps(entry) + "\n")

        due = [(style, seed) for seed in range(1, options.seeds + 1) for style in styles if (style, seed) not in verdicts]
        with ThreadPoolExecutor(options.jobs) as pool:
            list(pool.map(lambda run: certify(*run), due))

    for style in styles:
        print(f"{style}: {dict(Counter(verdict for (name, _), verdict in verdicts.items() if name == style))}")
    sys.exit(0 if set(verdicts.values()) == {"pass"} else 1)


if __name__ == "__main__":
    main()
