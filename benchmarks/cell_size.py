"""How depth, flooded area, damage and rank change with the cell size, on the 300 Kakegawa ponds."""

from __future__ import annotations

import tempfile

import numpy as np
from kakegawa_study import measured, total
from scipy.stats import spearmanr

FINEST_M = 5


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        runs = {
            cell_m: measured(f"{cell_m} m", folder=folder, study=str(cell_m), cell_m=cell_m, threads=2)[
                "rows"
            ]
            for cell_m in (25, 10, FINEST_M)
        }
    finest = runs[FINEST_M]
    for cell_m, rows in runs.items():
        print(
            f"\n{cell_m} m: totals over those at {FINEST_M} m, "
            "and the 10th, 50th and 90th percentile of a pond's"
        )
        for name in ("depth_m", "flood_m2", "households", "hh_floor", "damage_jpy"):
            ratios = [
                row[name] / fine[name]
                for row, fine in zip(rows, finest)
                if fine[name] and row[name] is not None
            ]
            print(
                f"  {name:<11} {total(rows, name) / total(finest, name):.2f}  "
                f"{np.percentile(ratios, (10, 50, 90)).round(2)}"
            )
        pairs = [
            (row["rank"], fine["rank"]) for row, fine in zip(rows, finest) if row["rank"] and fine["rank"]
        ]
        shallow = sum((row["shallow"] or 0) * (row["damage_jpy"] or 0) for row in rows) / total(
            rows, "damage_jpy"
        )
        print(
            f"  rank correlation {spearmanr(pairs)[0]:.3f}; "
            f"of the top 30, {sum(max(pair) <= 30 for pair in pairs)} stay"
        )
        print(f"  share of the damage from water under 0.1 m: {shallow:.2f}")


if __name__ == "__main__":
    main()
