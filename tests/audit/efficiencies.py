"""SKF's efficiencies, against its German edition and against each other."""

from .common import DATA, READINGS, differs, finding, read


def audit():
    rows = {row["name"]: row for row in read(DATA / "efficiencies.csv")}
    for german in read(READINGS / "efficiencies_skf_de.csv"):
        assert german.items() <= rows[german["name"]].items(), "The editions print the same."
    for name, row in rows.items():
        if row["part"] == "gearbox":
            expected = float(rows[f"{name[:-1]}1"]["low"]) ** int(row["stages"])
            if differs(row["low"], expected, 0):
                source, evidence = (
                    row["source"].split(" ", 1),
                    "the efficiency of one stage, applied for each stage",
                )
                what = f"efficiency: {row['label'].lower()}"
                yield finding("statement", source, what, row["low"], expected, "", evidence)
