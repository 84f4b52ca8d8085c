"""Print the top of a ranked dam layer. Usage: print_ranking.py LAYER"""

import sys

from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.report.numbers import format_jpy, format_probability

LINE = "{:>4}  {:<6} {:>11} {:<9} {:>18} {:>18}  {}"


def print_top(path: str, count: int = 5) -> None:
    ranked = sorted((row for row in read_vector(path).rows if row["rank"]), key=lambda row: row["rank"])
    print("\n" + LINE.format("rank", "dam", "probability", "basis", "damage", "risk a year", "name"))
    for row in ranked[:count]:
        probability = format_probability(row["p_fail"])
        money = format_jpy(row["damage_jpy"]), format_jpy(row["risk_jpy"])
        print(LINE.format(row["rank"], row["dam_id"], probability, row["p_basis"], *money, row["name"]))


if __name__ == "__main__":
    print_top(sys.argv[1])
