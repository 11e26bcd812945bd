"""Time calcsheet, structuralcodes and polars on the same shear check, CSV to CSV.

Distinct rows like those of fixtures/contract/shear-rows.csv are drawn from a seed. Each
program then runs as a process of its own, start-up included, and the three results are
compared row by row. The exit status is 1 if they disagree.

structuralcodes raises alpha_cw under any compression. The recommended value without
prestress is 1, so its strut resistance is asked for with no axial force.

With --beams, calcsheet alone also makes every check of 10,000 beams in 100 combinations:
from a flat table, and from a schedule with a table of forces in the order of its cases.
"""

from __future__ import annotations

import argparse
import csv
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CODE = "en1992-1-1:2004"
RULE = f"{CODE}/shear-resistance"
VALUES = ["V_Rd_c", "V_Rd_s", "V_Rd_max"]
NUMBERS = ["utilisation", *(f"{name} [kN]" for name in VALUES)]
OUTPUT = ["id", "case", "verdict", NUMBERS[0], "governing", *NUMBERS[1:]]
TOLERANCE = 1e-9
BEAM_HEADER = "id,concrete,steel,exposure,b [mm],h [mm],cover [mm],bottom,top,links"
STATES = ["uls"] * 7 + ["characteristic"] * 2 + ["quasi-permanent"]


def shear_rows(count: int) -> Iterator[str]:
    draw = random.Random(2004)
    yield (
        "id,b [mm],h [mm],d [mm],f_ck [MPa],f_yk [MPa],A_sl [mm2],A_sw [mm2],s [mm],"
        "cot_theta,V [kN],N [kN]\n"
    )
    for index in range(1, count + 1):
        b, h = draw.randrange(200, 605, 5), draw.randrange(350, 1205, 5)
        d = h - draw.randrange(40, 75)
        yield (
            f"B{index},{b},{h},{d},{draw.randrange(20, 55, 5)},"
            f"{draw.choice((400, 500, 550))},{draw.uniform(0.003, 0.025) * b * d:.1f},"
            f"{draw.uniform(56, 340):.1f},{draw.randrange(75, 305, 5)},"
            f"{draw.uniform(1, 2.5):.2f},{draw.uniform(-2, 2) * b * d / 1000:.1f},"
            f"{draw.uniform(-1, 4) * b * h / 1000:.1f}\n"
        )


def beams(count: int) -> list[tuple[str, int]]:
    """The cells of each under BEAM_HEADER, and its depth."""
    draw = random.Random(2004)
    drawn = []
    for index in range(1, count + 1):
        b, h = draw.randrange(300, 505, 5), draw.randrange(500, 905, 5)
        cells = (
            f"B{index},{draw.choice(('C30/37', 'C35/45', 'C40/50'))},B500B,XC1,{b},{h},30,"
            f"{draw.choice((3, 4))}H{draw.choice((20, 25))},3H20,2H10 @ 200 mm"
        )
        drawn.append((cells, h))
    return drawn


def beam_case(
    draw: random.Random, h: int, case: int
) -> tuple[str, float, float, float]:
    """The limit state, M, V and N."""
    state = STATES[case % len(STATES)]
    size = h / (2 if state == "uls" else 4)
    moment, shear = draw.uniform(-0.5, 0.7) * size, draw.uniform(-0.7, 0.7) * size
    return state, moment, shear, draw.uniform(-30, 100)


def beam_rows(members: int, cases: int) -> Iterator[str]:
    draw = random.Random(1992)
    yield f"{BEAM_HEADER},case,state,M [kNm],V [kN],N [kN]\n"
    for cells, h in beams(members):
        for case in range(cases):
            state, moment, shear, axial = beam_case(draw, h, case)
            yield f"{cells},C{case + 1},{state},{moment:.1f},{shear:.1f},{axial:.1f}\n"


def exported_rows(members: int, cases: int) -> Iterator[str]:
    """As SAP2000 lays them out, and by case, so that a member's rows lie far apart."""
    draw, drawn = random.Random(1992), beams(members)
    yield "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\n"
    yield "Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
    for case in range(cases):
        for index, (_, h) in enumerate(drawn, 1):
            state, moment, shear, axial = beam_case(draw, h, case)
            yield (
                f"B{index},0,{state[0].upper()}{case + 1},Combination,"
                f"{-axial:.3f},{shear:.3f},0,0,0,{moment:.4f}\n"
            )


def with_structuralcodes(source: Path, target: Path) -> None:
    from structuralcodes.codes import ec2_2004 as ec2

    with source.open(newline="") as rows, target.open("w", newline="") as out:
        reader, writer = csv.reader(rows), csv.writer(out)
        next(reader)
        writer.writerow(OUTPUT)
        for name, *cells in reader:
            b, h, d, fck, fyk, asl, asw, s, cot, shear, axial = map(float, cells)
            fcd, z, theta = fck / 1.5, 0.9 * d, math.degrees(math.atan(1 / cot))
            concrete = ec2.VRdc(fck, d, asl, b, 1000 * axial, b * h, fcd)
            links = ec2.VRds(asw, s, z, theta, fyk)
            struts = ec2.VRdmax(b, z, fck, theta, 0, b * h, fcd)
            crushing = ec2.VEdmax_unreinf(b, d, fck, fcd)
            ratio = 1000 * abs(shear) / max(min(concrete, crushing), min(links, struts))
            verdict = "pass" if ratio <= 1 + 1e-12 else "fail"
            values = (concrete / 1000, links / 1000, struts / 1000)
            writer.writerow((name, "", verdict, ratio, RULE, *values))


def with_polars(source: Path, target: Path) -> None:
    import polars as pl

    rows = pl.scan_csv(source)
    columns = rows.collect_schema().names()[1:]
    b, h, d, fck, fyk, asl, asw, s, cot, shear, axial = map(pl.col, columns)
    fcd, z, nu = fck / 1.5, 0.9 * d, 0.6 * (1 - fck / 250)
    k = (1 + (200 / d).sqrt()).clip(upper_bound=2)
    rho = (asl / (b * d)).clip(upper_bound=0.02)
    stress = pl.max_horizontal(
        0.12 * k * (100 * rho * fck).cbrt(), 0.035 * k * (k * fck).sqrt()
    ) + 0.15 * pl.min_horizontal(1000 * axial / (b * h), 0.2 * fcd)
    ratio, concrete, links, struts = map(pl.col, NUMBERS)
    resistance = pl.max_horizontal(
        pl.min_horizontal(concrete, 0.5 * b * d * nu * fcd / 1000),
        pl.min_horizontal(links, struts),
    )
    rows.with_columns(
        (stress.clip(lower_bound=0) * b * d / 1000).alias(NUMBERS[1]),
        (asw / s * z * fyk / 1.15 * cot / 1000).alias(NUMBERS[2]),
        (b * z * nu * fcd / (cot + 1 / cot) / 1000).alias(NUMBERS[3]),
    ).with_columns(utilisation=shear.abs() / resistance).with_columns(
        case=pl.lit(None, dtype=pl.String),
        verdict=pl.when(ratio <= 1 + 1e-12)
        .then(pl.lit("pass"))
        .otherwise(pl.lit("fail")),
        governing=pl.lit(RULE),
    ).select(OUTPUT).sink_csv(target)


PEERS = {"structuralcodes": with_structuralcodes, "polars": with_polars}


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    # calcsheet exits 1 when some row fails.
    if os.waitstatus_to_exitcode(status) not in (0, int("check" in command)):
        sys.exit(f"this did not run to its end: {' '.join(command)}")
    per_megabyte = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return Cost(
        seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / per_megabyte
    )


def median(costs: list[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        statistics.median(cost.cpu_seconds for cost in costs),
        max(cost.megabytes for cost in costs),
    )


def report(name: str, cost: Cost, ours: Cost) -> None:
    ratios = (
        f"  {cost.seconds / ours.seconds:5.1f} times calcsheet"
        f" ({cost.cpu_seconds / ours.cpu_seconds:.1f} in CPU time)"
    )
    print(
        f"{name:16}{cost.seconds:7.2f} s {cost.cpu_seconds:7.2f} s CPU"
        f" {cost.megabytes:5.0f} MB{'' if cost is ours else ratios}"
    )


def agrees(name: str, ours: Path, theirs: Path, count: int) -> bool:
    import polars as pl

    a, b = pl.read_csv(ours), pl.read_csv(theirs)
    words = ["id", "verdict", "governing"]
    if a.columns != b.columns or a.height != count or not a[words].equals(b[words]):
        print(f"{name} differs in its columns, rows or verdicts")
        return False
    left, right = (
        pl.concat(a[NUMBERS].get_columns()),
        pl.concat(b[NUMBERS].get_columns()),
    )
    differences = ((left - right).abs() / right.abs().clip(1e-3)).fill_null(math.inf)
    largest = differences.fill_nan(math.inf).sort()[-1]
    print(f"{name}: the same verdicts, and values within {largest:.0e}")
    return bool(largest <= TOLERANCE)


def benchmark(options: argparse.Namespace, folder: Path) -> bool:
    table = folder / "rows.csv"
    with table.open("w") as out:
        out.writelines(shear_rows(options.rows))
    check = [options.calcsheet, "check", str(table), "--code", CODE, "--kind", "beam"]
    shear = ["--only", "shear-resistance", "--values", ",".join(VALUES)]
    peers = [] if options.alone else list(PEERS)
    commands = {"calcsheet": [*check, *shear, "-o"]} | {
        name: [sys.executable, __file__, "--as", name, str(table)] for name in peers
    }
    print(f"{options.rows} rows, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for turn in range(options.runs):
        for name, command in commands.items():
            if turn == 0 or name != "structuralcodes":
                (folder / f"{name}.csv").unlink(missing_ok=True)
                costs[name].append(measure([*command, str(folder / f"{name}.csv")]))
    medians = {name: median(runs) for name, runs in costs.items()}
    for name, cost in medians.items():
        report(name, cost, medians["calcsheet"])
    if options.beams:
        with table.open("w") as out:
            out.writelines(beam_rows(10_000, 100))
        cost = measure([*check, "-o", str(folder / "beams.csv")])
        report("every beam check", cost, cost)
        forces = folder / "forces.csv"
        with table.open("w") as schedule, forces.open("w") as out:
            schedule.write(f"{BEAM_HEADER}\n")
            schedule.writelines(f"{cells}\n" for cells, _ in beams(10_000))
            out.writelines(exported_rows(10_000, 100))
        cases = [f"--cases={state}={state[0]}*" for state in dict.fromkeys(STATES)]
        cost = measure(
            [*check, "--forces", str(forces), *cases, "-o", str(folder / "beams.csv")]
        )
        report("with --forces", cost, cost)
    ours = folder / "calcsheet.csv"
    agreed = [agrees(n, ours, folder / f"{n}.csv", options.rows) for n in peers]
    return all(agreed)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calcsheet", default="target/release/calcsheet")
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument(
        "--runs", type=int, default=5, help="of calcsheet and polars, for the median"
    )
    parser.add_argument("--alone", action="store_true", help="time calcsheet only")
    parser.add_argument("--beams", action="store_true")
    parser.add_argument("--as", dest="peer", nargs=3, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.peer:
        name, source, target = options.peer
        PEERS[name](Path(source), Path(target))
        return 0
    if not Path(options.calcsheet).is_file():
        parser.error(f"there is no {options.calcsheet}; run `cargo build --release`")
    with tempfile.TemporaryDirectory() as folder:
        return 0 if benchmark(options, Path(folder)) else 1


if __name__ == "__main__":
    sys.exit(main())
