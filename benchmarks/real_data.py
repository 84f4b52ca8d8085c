"""Where the real downloads and published cases lie: beside the checkout, or at TAMEIKE_DATA."""

import os
from pathlib import Path

DATA = Path(os.environ.get("TAMEIKE_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))
