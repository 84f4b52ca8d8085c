"""A progress that keeps what a step tells the user."""

from tameike_risk.engine.progress import LoggedProgress


class Messages(LoggedProgress):
    def __init__(self):
        self.lines = []

    def info(self, text):
        self.lines.append(text)

    warn = info

    def __contains__(self, text):
        return any(text in line for line in self.lines)
