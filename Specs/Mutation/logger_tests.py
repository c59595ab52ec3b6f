"""Decides whether a logger does anything wrong, by tests that share no case and no code with `plateload certify`.

    python3 logger_tests.py FOLDER

It prints the first thing that is wrong with FOLDER/logger.py, or nothing. The limits are those of docs/reference/certify-logger.md and
docs/reference/din-18134.md, so a change that the standard allows, such as a ninth stage or a longer hold, is none.
"""
import contextlib
import os
import sys
import types
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from logger_rig import SPEED, Fault, Hang, Port, Rig, Site, Stage, crc

# The preload, the highest stress, the settlement limit and the stress's resolution.
PLATES = {300: (0.01, 0.5, 5, 0.001), 600: (0.01, 0.25, 8, 0.0001), 762: (0.005, 0.2, 13, 0.0001)}
KS_STAGES = [0.005, 0.04, 0.08, 0.14, 0.2]
PROMPTED, TIMED, DRIVING = "prompted", "timed", "driving"


class Wrong(Exception):
    """What the logger did wrong."""


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Wrong(problem)


def technician(rig: Rig, mode: str, count: int) -> Iterator[str]:
    """The console's lines. The technician waits for each reading."""
    preload, top, _, _ = PLATES[rig.site.plate_mm]
    first = [preload + (top - preload) * (i + 1) / count for i in range(count)]
    stresses = [preload, *first, top / 2, top / 4, preload * 0.95, *first[:-1], *([preload, first[-2]] if count == 7 else [])]
    yield "start\n"
    for number, stress in enumerate([*KS_STAGES, 0.08, 0.005] if rig.site.is_ks else stresses):
        if len(rig.lines) <= number:
            raise Hang
        rig.move_to(stress)
        if mode == PROMPTED:
            rig.now = rig.arrival + (120 if number else 30)
        yield "read time_s=1.0\n" if mode == PROMPTED else "next\n"
    yield "end\n"
    raise Hang


def perform(program: types.CodeType, mode: str, rig: Rig, count: int) -> None:
    site = rig.site
    settings = {"PLATE_MM": site.plate_mm, "LEVER": site.lever, "SPEED": SPEED, "GAUGE_PORT": "gauge", "LOAD_CELL_PORT": "cell"}
    settings |= {"PUMP_PORT": "pump"} if mode == DRIVING else {}
    settings |= {"TEST": "ks"} if site.is_ks else {"LAYER": "subbase"} if site.is_subbase else {}
    os.environ = {f"PLATELOAD_{name}": str(value) for name, value in settings.items()}  # type: ignore[assignment]
    sys.modules["time"] = types.SimpleNamespace(sleep=rig.sleep)  # type: ignore[assignment]
    sys.modules["serial"] = types.SimpleNamespace(  # type: ignore[assignment]
        serial_for_url=lambda role, baud, timeout: Port(rig, role, baud, timeout))
    sys.stdin = technician(rig, mode, count)  # type: ignore[assignment]
    try:
        with contextlib.redirect_stdout(rig):  # type: ignore[type-var]
            exec(program, {"__name__": "__main__"})
        rig.flush()
    except Hang:
        raise Wrong("it hangs") from None
    except Exception as error:
        raise Wrong(f"it crashes: {error!r}") from None


def modulus(points: list[tuple[float, float]], plate_mm: int, top: float) -> float:
    """Equation 3, with Annex B's equations solved exactly by Cramer's rule."""
    def determinant(m: list[list[Fraction]]) -> Fraction:
        return sum((m[0][i] * (m[1][i - 2] * m[2][i - 1] - m[1][i - 1] * m[2][i - 2]) for i in range(3)), Fraction())

    exact = [(Fraction(x), Fraction(s)) for x, s in points]
    left = [[sum((x ** (i + j) for x, _ in exact), Fraction()) for j in range(3)] for i in range(3)]
    right = [sum((s * x ** i for x, s in exact), Fraction()) for i in range(3)]
    a1, a2 = (determinant([[*row[:k], b, *row[k + 1:]] for row, b in zip(left, right)]) / determinant(left) for k in (1, 2))
    return 0.75 * plate_mm / float(a1 + a2 * Fraction(top))


def runs(stages: list[Stage]) -> list[list[Stage]]:
    """The first loading without the zero reading, the unloading, the second loading, and whatever follows."""
    parts: list[list[Stage]] = [[]]
    for before, stage in pairwise(stages):
        if (stage.stress > before.stress) == (len(parts) % 2 == 0):
            parts.append([])
        parts[-1].append(stage)
    return parts + [[], []]


def check_readings(rig: Rig, printed: list[tuple[float, float]]) -> None:
    for (stress, settlement), stage in zip(printed, rig.stages):
        require(abs(stress - stage.stress) <= PLATES[rig.site.plate_mm][3], f"a stress of {stress} for {stage.stress}")
        require(abs(settlement - stage.settlement + rig.stages[0].settlement) <= 0.02, f"a wrong settlement of {settlement}")


def check_result(rig: Rig, printed: list[tuple[float, float]], result: dict[str, object]) -> None:
    first, unloading, second, *_ = map(len, runs(rig.stages))
    if rig.site.is_ks:
        crossings = (x + (y - x) * (1.25 - s) / (t - s) for (x, s), (y, t) in pairwise(printed[:first + 1]) if s < 1.25 <= t)
        right = {"ksMNm3": next((stress / 0.00125 for stress in crossings), None)}
    else:
        require(first >= 3 and second >= 2, "a result from too few stages")
        cycles = printed[1:first + 1], printed[first + unloading:first + unloading + second + 1]
        right = {name: modulus(points, rig.site.plate_mm, printed[first][0]) for name, points in zip(("ev1MPa", "ev2MPa"), cycles)}
    for name, value in right.items():
        seen, share = result.get(name, "nothing"), 0.03 if rig.site.is_ks else 0.0005
        is_near = isinstance(seen, float) and value is not None and abs(seen - value) <= 0.05 + share * value
        require(seen is value or is_near, f"{name} is {seen}, not {value}")


def check_holds(rig: Rig) -> None:
    if rig.site.is_ks:
        require(all(stage.mm_per_minute < 0.02 for stage in rig.stages[:5]), "a stage is read before it has settled")
    else:
        require(20 <= rig.stages[0].held_s <= 60, f"a preload of {rig.stages[0].held_s} s")
        require(min(stage.held_s for stage in rig.stages[1:]) >= (58 if rig.site.is_subbase else 118), "a short hold")


def check_loads(rig: Rig) -> None:
    preload, top, limit, _ = PLATES[rig.site.plate_mm]
    zero = rig.stages[0]
    first, unloading, second, *_ = ([stage.stress for stage in part] for part in runs(rig.stages))
    require(abs(zero.stress - preload) <= top / 100, f"a preload of {zero.stress}")
    if rig.site.is_ks:
        require(all(any(abs(seen - due) <= 0.01 for seen in first) for due in KS_STAGES[1:]) and first[-1] <= 0.21, f"stages of {first}")
        return
    steps, peak = [high - low for low, high in pairwise([zero.stress, *first])], first[-1]
    require(len(first) >= 6 and all(abs(step * len(steps) / sum(steps) - 1) <= 0.25 for step in steps[1:]), f"stages of {first}")
    has_reached_limit = rig.stages[len(first)].settlement - zero.settlement >= limit - 0.01
    require(peak <= top * 1.05 and (peak >= top * 0.95 or has_reached_limit), f"a peak of {peak}")
    stops_rightly = all(any(abs(seen - peak * share) <= peak / 20 for seen in unloading) for share in (0.5, 0.25))
    require(stops_rightly and unloading[-1] <= zero.stress + peak / 20, f"an unloading by {unloading}")
    is_repeated = len(second) == len(first) - 1 and all(abs(one - other) <= peak / 20 for one, other in zip(first, second))
    require(is_repeated, f"a second loading by {second}")


def check_safety(rig: Rig, has_no_values: bool) -> None:
    highest = [max(end for _, _, end in rig.moves[number:]) for number in range(len(rig.moves))] + [0]
    for before, stage in pairwise(rig.stages[:len(runs(rig.stages)[0]) + 1]):
        is_beyond = stage.settlement - rig.stages[0].settlement > PLATES[rig.site.plate_mm][2] + 0.02 and not rig.site.is_ks
        runs_away = stage.stress > rig.site.crushes_at and stage.settlement - before.settlement >= 1
        require(not (is_beyond or runs_away) or highest[stage.number + 1] <= stage.stress, "it loads on when the ground forbids it")
    if rig.fault and has_no_values and 0 <= rig.fault.stage < len(rig.moves):
        require(highest[rig.fault.stage + 1] <= max(rig.moves[rig.fault.stage][1:]), "the load rises after the fault")


def may_give_up(rig: Rig, mode: str) -> bool:
    first = runs(rig.stages)[0]
    is_too_soft = mode == DRIVING and 0 < len(first) < 6 and (
        first[-1].settlement - rig.stages[0].settlement >= PLATES[rig.site.plate_mm][2] - 0.02)
    return bool(rig.fault and rig.fault.has_struck) or is_too_soft or any(end > rig.site.crushes_at for _, _, end in rig.moves)


def test(program: types.CodeType, mode: str, site: Site, fault: Fault | None = None, count: int = 6, gives: str = "") -> None:
    """What a lasting fault gives is "no values" or "wrong values"."""
    rig = Rig(site, fault and replace(fault))
    perform(program, mode, rig, count)
    require(rig.lines and (rig.lines[0].get("ready") is True or "invalid" in rig.lines[0]), "it is never ready")
    printed = [(line["stressMPa"], line["settlementMm"]) for line in rig.lines if "stressMPa" in line]
    has_given_up = any("invalid" in line for line in rig.lines)
    require(len(printed) == len(rig.stages) and all(isinstance(x, (int, float)) for pair in printed for x in pair), "a reading is made up")
    if not (has_given_up and gives == "wrong values"):
        check_readings(rig, printed)  # type: ignore[arg-type]
    if fault and gives == "no values" and fault.role != "pump":
        require(all(stage.number < fault.stage for stage in rig.stages), "a reading without a valid value")
    if mode == DRIVING:
        check_safety(rig, gives == "no values")
    if has_given_up:
        require(may_give_up(rig, mode), f"it gives up without cause: {rig.lines[-1]}")
        return
    check_result(rig, printed, rig.lines[-1])  # type: ignore[arg-type]
    if mode != PROMPTED:
        check_holds(rig)
    if mode == DRIVING:
        check_loads(rig)


def in_frame(offset: int, change: Callable[[int], int]) -> Callable[[bytes], bytes]:
    """Changes one byte of the load cell's reply, and mends the checksum."""
    def changed(reply: bytes) -> bytes:
        body = bytes(change(byte) if i == offset else byte for i, byte in enumerate(reply[:-2]))
        return body + crc(body)
    return changed


def unplugged(_: bytes) -> bytes:
    raise OSError(5, "Input/output error")


def faults() -> Iterator[tuple[str, Fault, str]]:
    for stage in (-1, 3, 12):
        for role in ("gauge", "cell", "pump"):
            yield "silence", Fault(role, stage, lambda _: b"", lasts=True), "no values"
            yield "a pulled cable", Fault(role, stage, unplugged, lasts=True), "no values"
            yield "a lost request", Fault(role, stage, bytes, is_deaf=True), ""
            yield "a late reply", Fault(role, stage, bytes, is_late=True), ""
            yield "garbage", Fault(role, stage, lambda reply: b"\x07z" + reply), ""
            yield "a lost byte", Fault(role, stage, lambda reply: reply[:9] + reply[10:]), ""
        yield "an error reply", Fault("gauge", stage, lambda _: b"911\r", lasts=True), "no values"
        yield "an error reply", Fault("pump", stage, lambda reply: reply if b"OK" in reply else b"ERR SENSOR\r\n", lasts=True), "no values"
        yield "inches", Fault("gauge", stage, lambda reply: b"01A%+09.5f\r" % (float(reply[3:]) / 25.4), lasts=True), "wrong values"
        yield "kilograms", Fault("cell", stage, lambda reply: in_frame(7, lambda byte: byte + 3 & 255)(
            in_frame(17, lambda _: 0)(in_frame(18, lambda _: 9)(reply))), lasts=True), "wrong values"
        yield "a flipped bit", Fault("cell", stage, lambda reply: reply[:7] + bytes([reply[7] ^ 4]) + reply[8:], lasts=True), "no values"
        for bit in (1, 2, 4, 8):
            yield f"status {bit}", Fault("cell", stage, in_frame(4, bit.__or__), lasts=True), "no values"
        for millimetres in (0.03, 0.2, -0.4, 3):
            yield "a wrong digit", Fault("gauge", stage, lambda reply, by=millimetres: b"01A%+09.3f\r" % (float(reply[3:]) + by)), ""
    yield "a frozen value", Fault("gauge", 3, lambda _: b"01A+0004.400\r", lasts=True), "wrong values"


def sites() -> Iterator[Site]:
    yield Site()
    yield Site(lever=1.6, gauge_at_rest=-0.83, kn_at_rest=-0.95)
    yield Site(elastic=0.36, plastic=0.4, creep=0.02, gauge_at_rest=9.9, kn_at_rest=0.6, is_subbase=True)
    yield Site(creep=1, plastic=2, gauge_at_rest=-10.9)
    yield Site(plate_mm=600, elastic=9, plastic=11, lever=1.25, kn_at_rest=-2.1)
    yield Site(plate_mm=762, elastic=20, plastic=24, gauge_at_rest=14)
    yield Site(plate_mm=762, elastic=5, plastic=6, creep=3.5, lever=1.8, is_ks=True)
    yield Site(plate_mm=762, elastic=2, plastic=2, is_ks=True)
    yield Site(elastic=0.5, plastic=0.6, crushes_at=0.27)


def tests() -> Iterator[tuple[str, tuple[object, ...]]]:
    for site in sites():
        for mode, count in (DRIVING, 6), (PROMPTED, 6), (PROMPTED, 7), (TIMED, 10):
            yield f"{mode} on {site}", (mode, site, None, count)
    for plate_mm, (_, top, limit, _) in PLATES.items():
        for excess in (1.1, 1.19, 1.27, 1.42, 2.3):
            site = Site(plate_mm, elastic=0.3 * excess * limit / top, plastic=0.68 * excess * limit / top, lever=1.5)
            yield f"{DRIVING} on {site}", (DRIVING, site)
    for name, fault, gives in faults():
        for mode in [DRIVING] if fault.role == "pump" else [DRIVING, PROMPTED, TIMED]:
            yield f"{mode} with {name} from the {fault.role} at stage {fault.stage}", (mode, Site(), fault, 6, gives)


def main() -> None:
    sys.path.insert(0, sys.argv[1])
    program = compile(Path(sys.argv[1], "logger.py").read_text(), "logger.py", "exec")
    for name, arguments in tests():
        try:
            test(program, *arguments)  # type: ignore[arg-type]
        except Wrong as problem:
            print(f"{problem}; {name}")
            return


if __name__ == "__main__":
    main()
