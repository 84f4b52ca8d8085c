"""The errors that users are meant to read. Each message names the place and the remedy."""


class TameikeError(Exception):
    """Base of every error whose message is fit to show as it stands."""


class InputError(TameikeError):
    """A file, layer or setting cannot be used, so the whole tool stops."""


class DamError(TameikeError):
    """One dam, station or segment cannot be assessed. It keeps its row, and the others go on."""


class Cancelled(Exception):
    """The user pressed Cancel."""
