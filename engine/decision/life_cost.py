"""Expected breaches over a service life, and the fall in expected total cost that works bring.

After Nishimura, Shuku & Shibata, Eq. 16: total cost = cost of works + damage x expected breaches.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike


@dataclass(frozen=True)
class ServiceLife:
    years: int = 50
    discount_pct: float = 0.0
    # By default a dam that breaches is rebuilt to the improved standard, so it fails as it is only once.
    rebuilt_as_it_was: bool = False

    def discounted_years(self, yearly_end: ArrayLike = 0.0) -> np.ndarray:
        """Return the present worth of one unit a year, until an event of that yearly probability ends it."""
        rate = self.discount_pct / 100
        chance = np.asarray(yearly_end, dtype=float)
        decay = chance + rate
        with np.errstate(divide="ignore", invalid="ignore"):
            worth = -np.expm1(self.years * (np.log1p(-chance) - np.log1p(rate))) / decay
        return np.where(decay > 0, worth, float(self.years))

    def breaches_after(self, p_after: ArrayLike) -> np.ndarray:
        """Return the expected (discounted) number of breaches of the improved dam."""
        return np.asarray(p_after) * self.discounted_years()

    def breaches_avoided(self, p_before: ArrayLike, p_after: ArrayLike) -> np.ndarray:
        """Return how many fewer breaches to expect if the works are done now. Never negative."""
        fall = np.maximum(np.subtract(p_before, p_after), 0.0)
        return fall * self.discounted_years(0.0 if self.rebuilt_as_it_was else p_before)

    def breaches_before(self, p_before: ArrayLike, p_after: ArrayLike) -> np.ndarray:
        """Return the expected (discounted) number of breaches of the dam left as it is."""
        return self.breaches_after(np.minimum(p_after, p_before)) + self.breaches_avoided(p_before, p_after)
