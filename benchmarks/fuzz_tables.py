"""A long run of the fuzzing that the tests do briefly: python benchmarks/fuzz_tables.py [CASES] [SEED]"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from table_fuzzing import TARGETS, fuzz


def main(cases: int = 10_000, seed: int = 1) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for target in TARGETS:
            outcomes = fuzz(target, cases, Path(folder), seed)
            print(f"{target}: {outcomes['read']:,} read, {outcomes['refused']:,} refused with a message")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
