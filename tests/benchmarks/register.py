"""Measure the audit of 10,000 drives. It runs alone too: python tests/benchmarks/register.py"""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from openpyxl import Workbook

DRIVES, MOST_SECONDS, MOST_MB = 10_000, 20, 200
CHAINS = ["08B-1", "10B-1", "12B-2", "16B-1", "20B-1", "24B-2", "40", "60-2", "80", "100"]
# Linux counts the parent's memory in a child's ru_maxrss, so the child reports its own peak.
AUDIT = """import sys
from chainkit.cli import main
main(sys.argv[1:])
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0], file=sys.stderr)
"""


def rows() -> list[list[object]]:
    """Return seeded drives that all differ, so that no cache flatters the result."""
    rng = random.Random(1)
    headings = "Tag,Machine,Power (kW),Driver rpm,Chain,Teeth,Centres (mm),Load,Temp °C"
    found: list[list[object]] = [[*headings.split(",")]]
    for number in range(DRIVES):
        small = rng.randint(15, 25)
        found.append(
            [
                f"D-{number}",
                "Conveyor",
                round(10 ** rng.uniform(-0.5, 1.2), 2),
                round(10 ** rng.uniform(1.3, 2.9), 1),
                rng.choice(CHAINS),
                f"{small}/{rng.randint(small, 76)}",
                rng.randint(700, 1400),
                rng.choice(["uniform", "moderate", "heavy"]),
                rng.randint(0, 70),
            ]
        )
    return found


def measure(path: Path) -> None:
    out = path.with_name("audit.csv")
    command = [sys.executable, "-c", AUDIT, "audit", str(path), "--json", "--csv", str(out)]
    before = os.times()
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    seconds = time.perf_counter() - start
    after = os.times()
    cpu = after.children_user + after.children_system
    cpu -= before.children_user + before.children_system
    megabytes = int(done.stderr.split()[-1]) * 1024 / 1e6
    drives = json.loads(done.stdout)["drives"]
    assert len(drives) == DRIVES
    checked = sum(drive["status"] != "unchecked" for drive in drives)
    name = f"Audit of {DRIVES:,} drives, from {path.suffix[1:]}"
    for label, value, most, unit, detail in (
        (name, seconds, MOST_SECONDS, "s", f"{cpu:.1f} s of CPU time; {checked:,} get a verdict"),
        ("Its memory", megabytes, MOST_MB, "MB", "peak resident"),
    ):
        verdict = "met" if value <= most else "MISSED"
        print(f"| {label} | {most} {unit} | {value:.3g} {unit}: {verdict} | {detail} |", flush=True)


def main() -> None:
    if sys.platform != "linux":
        print("| Audit of a register | | Measured only on Linux | |")
        return
    with tempfile.TemporaryDirectory() as scratch:
        with open(Path(scratch, "drives.csv"), "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows())
        workbook = Workbook()
        for row in rows():
            workbook.active.append(row)
        workbook.save(Path(scratch, "drives.xlsx"))
        measure(Path(scratch, "drives.csv"))
        measure(Path(scratch, "drives.xlsx"))


if __name__ == "__main__":
    main()
