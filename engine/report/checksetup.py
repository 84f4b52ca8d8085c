"""The report of the setup check."""

from __future__ import annotations

import os
import platform
from collections.abc import Sequence
from pathlib import Path

from ..language import tr
from ..setup import numba_wheels, speed
from ..setup.inventory import NumbaState, Package
from .document import Document
from .numbers import format_number


def verdict(packages: Sequence[Package], numba: NumbaState) -> str:
    missing = [package.name for package in packages if package.is_required and package.version is None]
    if missing:
        return tr("This QGIS lacks {packages}, which the tools need. Add it with the QGIS installer.").format(
            packages=", ".join(missing)
        )
    return {
        NumbaState.WORKING: tr("Everything is ready, and floods run at full speed."),
        NumbaState.MISSING: tr("Every tool works. Floods would run many times faster with Numba."),
        NumbaState.TURNED_OFF: tr(
            'Every tool works. Numba is installed but turned off: tick "Use Numba" in the Tameike Risk menu, '
            "and remove TAMEIKE_NUMBA=0 if it is set."
        ),
        NumbaState.BROKEN: tr(
            "Every tool works. Numba is installed but does not work with this QGIS: install it again as "
            "below."
        ),
    }[numba]


def write_setup_report(
    path: Path,
    host: Sequence[tuple[str, str]],
    packages: Sequence[Package],
    numba: NumbaState,
    measured: speed.Speed,
) -> None:
    """`host` names the programs around the engine, with their versions."""
    page = Document(tr("Setup check"))
    page.caution(verdict(packages, numba))
    _speed(page, measured)
    if numba in (NumbaState.MISSING, NumbaState.BROKEN):
        _getting_numba(page)
    page.heading(tr("What is installed"))
    system = [(tr("Operating system"), platform.platform()), (tr("Processor threads"), str(os.cpu_count()))]
    page.facts([*host, ("Python", platform.python_version()), *system])
    page.table(
        (tr("Package"), tr("Version"), tr("Needed"), tr("Used for")),
        [
            (
                package.name,
                package.version or tr("not installed"),
                tr("required") if package.is_required else tr("optional"),
                package.purpose,
            )
            for package in packages
        ],
        text_columns=range(4),
    )
    page.write(path)


def _speed(page: Document, measured: speed.Speed) -> None:
    page.heading(tr("Flood speed on this computer"))
    page.paragraph(
        tr(
            "The test flood is {volume:,.0f} m³ of water in a wide valley, on {cell:g} m cells, for "
            "{minutes:g} minutes, on one thread. A real pond is simulated for an hour or more, and cells "
            "half as wide take about eight times as long. Several ponds run side by side, one on each "
            "thread."
        ).format(volume=speed.VOLUME_M3, cell=speed.CELL_M, minutes=speed.DURATION_S / 60)
    )
    page.facts(
        [
            (tr("Solver"), "Numba" if measured.solver == "numba" else "NumPy"),
            (tr("Time for the test flood (s)"), format_number(measured.seconds, 2)),
            (tr("Million cell updates a second"), format_number(measured.cell_updates_per_s / 1e6, 2)),
        ]
    )


def _getting_numba(page: Document) -> None:
    page.heading(tr("How to get Numba"))
    page.paragraph(
        tr(
            "Numba goes into your QGIS profile. It needs no administrator rights, and changes none of QGIS's "
            "own packages."
        )
    )
    page.heading(tr("With an internet connection"), 3)
    page.paragraph(tr('Choose Plugins > Tameike Risk > "Install Numba", then "Download", and restart QGIS.'))
    page.heading(tr("Without an internet connection"), 3)
    page.paragraph(tr("On any connected computer that has Python or QGIS's OSGeo4W Shell, run this command:"))
    page.caution(numba_wheels.download_command_elsewhere())
    page.paragraph(
        tr(
            'Bring the folder numba_wheels to this computer. Choose Plugins > Tameike Risk > "Install '
            'Numba", then "From files", pick the files in that folder, and restart QGIS. These two are '
            "needed:"
        )
    )
    page.bullets(map(numba_wheels.wheel_example, numba_wheels.DISTRIBUTIONS))
