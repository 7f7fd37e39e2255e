"""What the package raises."""


class Error(Exception):
    """The simulator has refused or failed."""


class InputError(Error, ValueError):
    """A scenario, a file or an argument is wrong."""


class SchedulerError(Error):
    """A scheduler has made an illegal grant, or given an answer that cannot be used."""


class JavaError(Error):
    """There is no fit Java, or its process has ended."""
