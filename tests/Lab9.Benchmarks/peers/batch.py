"""The peer of `lab9 batch`: the same columns from the csv module and fluids. Usage: batch.py FILE"""
import csv
import math
import sys

from fluids.friction import Clamond

DENSITY, VISCOSITY, GRAVITY = 998.2, 1.002e-3, 9.80665
RESULTS = (
    "diameter_m length_m velocity_m_s flow_m3_s mass_flow_kg_s density_kg_m3 viscosity_pa_s "
    "reynolds friction_factor regime head_loss_m pressure_drop_pa power_w error"
).split()


def friction(reynolds: float, roughness: float) -> tuple[float, str]:
    if reynolds < 2300:
        return 64 / reynolds, "laminar"
    f = Clamond(reynolds, roughness)
    if reynolds < 4000:
        return f, "critical"
    if reynolds * math.sqrt(f) * roughness >= 200:
        return f, "fully-rough"
    return f, "smooth" if f <= 1.01 * Clamond(reynolds, 0.0) else "transition"


def main(path: str) -> None:
    with open(path, newline="") as source, open(sys.stdout.fileno(), "w", newline="", closefd=False) as target:
        rows = csv.reader(source)
        output = csv.writer(target, lineterminator="\n")
        output.writerow(next(rows) + RESULTS)
        for row in rows:
            diameter, length, velocity, roughness = map(float, row[1:])
            flow = velocity * math.pi / 4 * diameter * diameter
            reynolds = DENSITY * velocity * diameter / VISCOSITY
            f, regime = friction(reynolds, roughness / diameter)
            head = f * length / diameter * velocity * velocity / (2 * GRAVITY)
            drop = DENSITY * GRAVITY * head
            output.writerow(
                row + [diameter, length, velocity, flow, DENSITY * flow, DENSITY, VISCOSITY, reynolds, f, regime, head, drop, drop * flow, ""]
            )


if __name__ == "__main__":
    main(sys.argv[1])
