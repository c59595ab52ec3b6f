"""Measures `plateload certify` with faults that nobody chose. See docs/project/certify-proof.md.

    python3 Specs/Mutation/campaign.py evaluator

A subject is a module beside this file, such as evaluator_subject.py, with:
    FILES                      the example's files in fixtures/firmware, of which the first is mutated
    difference(folder)         how the program in a folder departs from what is right, by tests that share nothing with certify;
                               None if it does not
    certify_arguments(folder)  one or more command lines after `plateload certify`; a fail in any catches the mutant
"""
import argparse
import hashlib
import importlib
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from types import ModuleType

from mutator import Mutant, mutants

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "fixtures/firmware"
DEFAULT_TOOL = ROOT / "Harness/Cli/bin/Debug/net10.0/plateload"
REQUIRED_SHARE = 0.98


@dataclass
class Entry:
    """What is known of one mutant. It has no verdict if it changes nothing."""

    key: str
    kind: str
    change: str
    difference: str | None
    verdict: str | None = None
    check: str | None = None


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("subject", help="evaluator or logger")
    parser.add_argument("--tool", default=DEFAULT_TOOL, help="the plateload to be measured")
    parser.add_argument("--journal", type=Path, help="keeps the results, so that a run resumes (artifacts/mutation/SUBJECT.jsonl)")
    parser.add_argument("--limit", type=int, help="take only so many mutants, drawn at random but always the same")
    parser.add_argument("--again", choices=["survivors", "all"], help="certify these once more, after a change to plateload")
    return parser.parse_args()


@contextmanager
def folder_with(subject: ModuleType, source: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        for file in subject.FILES:
            shutil.copy(EXAMPLES / file, name)
        Path(name, subject.FILES[0]).write_text(source)
        yield Path(name)


def certify(tool: str, subject: ModuleType, folder: Path) -> tuple[str, str | None]:
    """The verdict, and the check that gave it unless it is a pass."""
    worst: tuple[str, str | None] = ("pass", None)
    for kind, *arguments in subject.certify_arguments(folder):
        run = subprocess.run([tool, "certify", kind, "--json", "--fail-fast", *arguments], capture_output=True, text=True, check=False)
        if not run.stdout:
            sys.exit(f"plateload gave no verdict: {run.stderr}")
        answer = json.loads(run.stdout)
        if answer["verdict"] != "pass":
            worst = answer["verdict"], next(check["id"] for check in answer["checks"] if check["verdict"] == answer["verdict"])
        if answer["verdict"] == "fail":
            break
    return worst


def examine(mutant: Mutant, journal: dict[str, Entry], subject: ModuleType, options: argparse.Namespace) -> Entry:
    """Does only what the journal does not hold yet."""
    key = hashlib.sha256(mutant.source.encode()).hexdigest()[:12]
    change = f"line {mutant.line}: {mutant.before}  ->  {mutant.after}"
    with folder_with(subject, mutant.source) as folder:
        entry = journal.get(key) or Entry(key, mutant.kind, change, subject.difference(folder))
        is_due = entry.verdict is None or options.again == "all" or (options.again == "survivors" and entry.verdict != "fail")
        if entry.difference is not None and is_due:
            entry.verdict, entry.check = certify(options.tool, subject, folder)
    return entry


def require_sound(subject: ModuleType, source: str, tool: str) -> None:
    """If the example itself failed, every mutant would count as caught."""
    with folder_with(subject, source) as folder:
        if (difference := subject.difference(folder)) is not None:
            sys.exit(f"The example itself fails the independent tests: {difference}")
        if (outcome := certify(tool, subject, folder))[0] != "pass":
            sys.exit(f"The example itself does not pass: {outcome}")


def summarise(entries: list[Entry]) -> bool:
    harmful = [entry for entry in entries if entry.difference is not None]
    survivors = [entry for entry in harmful if entry.verdict != "fail"]
    share = 1 - len(survivors) / max(1, len(harmful))
    print(f"{len(entries)} mutants: {dict(Counter(entry.kind for entry in entries))}")
    print(f"{len(harmful)} change something, and certify fails {len(harmful) - len(survivors)} of them: {share:.1%}")
    print(f"Caught by: {dict(Counter(entry.check for entry in harmful if entry.verdict == 'fail').most_common())}")
    for entry in survivors:
        print(f"Survivor {entry.key} ({entry.verdict}), {entry.change}\n    {entry.difference}")
    return bool(harmful) and share >= REQUIRED_SHARE


def main() -> None:
    options = read_options()
    os.nice(10)
    subject = importlib.import_module(f"{options.subject}_subject")
    source = (EXAMPLES / subject.FILES[0]).read_text()
    require_sound(subject, source, options.tool)
    chosen = mutants(source)
    random.Random(1).shuffle(chosen)
    chosen = chosen[:options.limit]

    path = options.journal or ROOT / f"artifacts/mutation/{options.subject}.jsonl"
    path.parent.mkdir(parents=True, exist_ok=True)
    entries = []
    with path.open("a+", buffering=1) as file:
        file.seek(0)
        journal = {fields["key"]: Entry(**fields) for fields in map(json.loads, file)}
        for count, mutant in enumerate(chosen, start=1):
            entries.append(entry := examine(mutant, journal, subject, options))
            print(json.dumps(asdict(entry)), file=file)
            print(f"{count}/{len(chosen)} {entry.verdict or 'no change'}: {entry.change}", file=sys.stderr)
    sys.exit(0 if summarise(entries) else 1)


if __name__ == "__main__":
    main()
