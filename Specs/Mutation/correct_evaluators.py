"""Certifies ten correct evaluators of different styles on many seeds. It needs gcc, node, perl and awk. See docs/project/certify-proof.md."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from campaign import DEFAULT_TOOL, EXAMPLES

STYLES = Path(__file__).resolve().parent / "evaluators"


def compiled(source: str, program: Path, *flags: str) -> list[str]:
    subprocess.run(["gcc", "-O1", *flags, "-o", program, STYLES / source, "-lm"], check=True)
    return [str(program)]


def commands(build: Path) -> dict[str, list[str]]:
    python = [sys.executable, "-S"]
    return {
        "the example": [*python, str(EXAMPLES / "evaluator.py")],
        "C, single precision, Cramer's rule, all digits": compiled("single.c", build / "cramer", "-DCRAMER", '-DDIGITS="%f"'),
        "C, single precision, elimination, tenths": compiled("single.c", build / "gauss", '-DDIGITS="%.1f"'),
        "C, integers only, hundredths cut off": compiled("integers.c", build / "integers"),
        "Python, exact fractions, unrounded": [*python, str(STYLES / "exact.py")],
        "Python, rounded as in Table 3": [*python, str(STYLES / "by_hand.py")],
        "JavaScript, QR, with a log": ["node", str(STYLES / "qr.js")],
        "Perl, in kPa and micrometres": ["perl", str(STYLES / "secant.pl")],
        "awk, tenths padded with zeros": ["awk", "-f", str(STYLES / "sums.awk"), "-v", "step=0.1", "-v", "form=%.4f"],
        "awk, hundredths with exponents": ["awk", "-f", str(STYLES / "sums.awk"), "-v", "step=0.01", "-v", "form=%e"],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tool", default=DEFAULT_TOOL)
    parser.add_argument("--seeds", type=int, default=20)
    options = parser.parse_args()
    os.nice(10)
    all_passed = True
    with tempfile.TemporaryDirectory() as build:
        for style, command in commands(Path(build)).items():
            verdicts: Counter[str] = Counter()
            for seed in range(1, options.seeds + 1):
                certify = [options.tool, "certify", "evaluator", "--json", "--with-ks", "--seed", str(seed), "--", *command]
                answer = json.loads(subprocess.run(certify, capture_output=True, check=False).stdout)
                verdicts[answer["verdict"]] += 1
                for check in (check for check in answer["checks"] if check["verdict"] != "pass"):
                    print(f"  seed {seed}, {check['id']}: {check['message']}")
            print(f"{style}: {dict(verdicts)}", flush=True)
            all_passed &= set(verdicts) == {"pass"}
    sys.exit(0 if all_passed else 1)


if __name__ == "__main__":
    main()
