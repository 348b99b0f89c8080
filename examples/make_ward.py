"""Write ward.csv and ward_people.csv: a made-up hospital ward, as worn sensors would log it."""

import csv
from pathlib import Path

import numpy as np

BAYS, BEDS, NURSES, DOCTORS, CLERKS = 6, 8, 3, 6, 4  # beds and nurses are for each bay
# Meetings in a day: between people of one bay, and between others.
RATES = {
    ("nurse", "patient"): (3.0, 0.03),
    ("doctor", "patient"): (1.0, 0.03),
    ("patient", "patient"): (0.3, 0.0),
    ("nurse", "nurse"): (5.0, 0.15),
    ("doctor", "nurse"): (2.0, 0.1),
    ("doctor", "doctor"): (0.0, 1.0),
    ("clerk", "nurse"): (0.0, 0.3),
    ("clerk", "clerk"): (0.0, 4.0),
}
HOURS_OFF = {"patient": 1, "nurse": 2, "doctor": 3, "clerk": 1}  # the cost of a vaccination


def write(name: str, header: list[str], rows: list[tuple]) -> None:
    with Path(__file__).with_name(name).open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


rng = np.random.default_rng(2005)
staffing = {"patient": BAYS * BEDS, "nurse": BAYS * NURSES, "doctor": DOCTORS, "clerk": CLERKS}
people = [
    (
        f"{role[0].upper()}{n + 1:02}",
        role,
        "office" if role == "clerk" else "ABCDEF"[n * BAYS // count],
    )
    for role, count in staffing.items()
    for n in range(count)
]
activity, contacts = rng.gamma(3, 1 / 3, len(people)), []
for i, (first, role, bay) in enumerate(people):
    for j, (second, other_role, other_bay) in enumerate(people[:i]):
        near, far = RATES.get(tuple(sorted((role, other_role))), (0, 0))
        meetings = rng.poisson(
            (near if bay == other_bay != "office" else far) * activity[i] * activity[j]
        )
        contacts += [(20 * int(tick), first, second) for tick in rng.integers(4320, size=meetings)]
write("ward.csv", ["time", "i", "j"], sorted(contacts))
write("ward_people.csv", ["id", "role", "bay", "hours"], [(*p, HOURS_OFF[p[1]]) for p in people])
