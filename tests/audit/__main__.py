import csv

from . import findings
from .common import DATA

found = findings()
with open(DATA / "errata.csv", "w", encoding="utf-8", newline="") as file:
    writer = csv.DictWriter(file, found[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(found)
print(f"{len(found)} errata. Read the diff: each new row needs a look at the source.")
