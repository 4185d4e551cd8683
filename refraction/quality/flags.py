"""Why a pick was set aside, or a shot named. Layers hold fixed words, so that filters work in every language."""

from __future__ import annotations

from ..core.language import tr

# A check writes these into Survey.flag, and takes them back when it runs again.
BLUNDER, AIR_WAVE, VELOCITY, POSITION, UNITS = OF_CHECKS = ("blunder", "air_wave", "velocity", "position", "units")
NO_TIME = "no_time"
# Further findings about shots.
TRIGGER, RECIPROCAL, PARALLEL = "trigger", "reciprocal", "parallel"


def describe(flag: str) -> str:
    """In the user's words. A flag that is not one of these stays as it is."""
    return {
        BLUNDER: tr("blunder"),
        AIR_WAVE: tr("air wave"),
        VELOCITY: tr("impossible velocity"),
        POSITION: tr("doubtful position"),
        UNITS: tr("wrong units"),
        NO_TIME: tr("no time"),
        # From picking and from static corrections.
        "dead_trace": tr("dead trace"),
        "no_clear_arrival": tr("no clear arrival"),
        "at_shot": tr("at the shot"),
        "skipped_cycle": tr("skipped cycle"),
        "static": tr("not first after statics"),
        TRIGGER: tr("trigger error"),
        RECIPROCAL: tr("reciprocal times disagree"),
        PARALLEL: tr("curves not parallel"),
    }.get(flag, flag)
