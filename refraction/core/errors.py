"""The one family of errors that users may see. Each message names the cause and the cure."""


class RockheadError(Exception):
    """Something the user can put right."""


class InputError(RockheadError):
    """A file, layer or setting is wrong, ambiguous or too large."""


class InsufficientDataError(RockheadError):
    """The input is sound but cannot support the number asked for."""


class OutputError(RockheadError):
    """A result could not be written."""


class Cancelled(Exception):
    """The user stopped the run. Outside the family, so that code that skips a bad line does not swallow it."""
