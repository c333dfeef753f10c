"""The one exception that geofig raises."""


class GeofigError(ValueError):
    """A refusal. Its message names the argument, the value and what is allowed.

    >>> import geofig as gf
    >>> gf.StressState(sigma_x=float("nan"), sigma_y=120)
    Traceback (most recent call last):
    geofig.errors.GeofigError: sigma_x must be a finite number, not nan
    """
