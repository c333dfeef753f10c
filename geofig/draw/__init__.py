"""The constructions. Each takes mechanics objects and returns a `geofig.Figure`."""

import lazy_loader

# The names are in __init__.pyi. Each loads at its first use, which keeps a script's start short.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
