"""A window that shows the guide from the plugin's own folder, so that it needs no network."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout

from ..engine.language import language, tr

_ROOT = Path(__file__).resolve().parent.parent
_FIRST_PAGES = {"ja": ("docs/tutorial.ja.md", "README.ja.md")}
_PICTURE_WIDTH_PX = 820


def first_page() -> Path:
    translated = (_ROOT / name for name in _FIRST_PAGES.get(language(), ()))
    return next((page for page in translated if page.exists()), _ROOT / "README.md")


class _Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.document().setDocumentMargin(20)
        self.anchorClicked.connect(self._follow)

    def _follow(self, link: Any) -> None:
        target = self.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
        else:
            QDesktopServices.openUrl(target)

    def loadResource(self, kind: int, name: Any) -> Any:
        """Shrink screenshots to the window, since Markdown cannot give a width."""
        if kind == QTextDocument.ResourceType.ImageResource:
            picture = QImage(self.source().resolved(name).toLocalFile())
            if picture.width() > _PICTURE_WIDTH_PX:
                return picture.scaledToWidth(_PICTURE_WIDTH_PX, Qt.TransformationMode.SmoothTransformation)
        return super().loadResource(kind, name)


class GuideWindow(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{tr('Tameike Risk')} - {tr('Guide')}")
        self.resize(_PICTURE_WIDTH_PX + 100, 720)
        self.pages = _Pages()
        buttons = QDialogButtonBox()
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ActionRole)
        back.setEnabled(False)
        back.clicked.connect(self.pages.backward)
        self.pages.backwardAvailable.connect(back.setEnabled)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages)
        layout.addWidget(buttons)
        self.pages.setSource(QUrl.fromLocalFile(str(first_page())))
