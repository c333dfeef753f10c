"""The same subjects, as geofig and each peer draw them by default. All numbers are made up.

Each function takes a factor near 1, which makes its numbers new, and imports only its own library.
"""

import io
import math

STRESS = [0, 10, 20, 40, 80, 160, 320, 640, 160, 40, 160, 640, 1280, 2560, 640, 160]
VOIDS = [
    1.42,
    1.405,
    1.39,
    1.368,
    1.325,
    1.205,
    1.045,
    0.888,
    0.92,
    0.972,
    0.94,
    0.87,
    0.73,
    0.57,
    0.6,
    0.65,
]


def circle_geofig(k):
    import geofig as gf

    return gf.draw.mohr_circle(gf.StressState(40 * k, 120 / k, -30 * k))


def circle_continuum_mechanics(k):
    from continuum_mechanics.visualization import mohr2d

    return mohr2d([[40 * k, -30 * k], [-30 * k, 120 / k]]).figure


def circle_mohrcircleplotter(k):
    from mohrcircleplotter import MohrPlot

    plot = MohrPlot(units="kPa")
    plot.oriented_circle(40 * k, 120 / k, -30 * k)
    return plot.figure


def _tests(k):
    return [(cell * k, 3 * cell / k + 40) for cell in (50, 100, 200)]


def triaxial_geofig(k):
    import geofig as gf

    return gf.draw.triaxial_envelope([gf.TriaxialResult(*test) for test in _tests(k)])


def triaxial_mohrcircleplotter(k):
    from mohrcircleplotter import MohrPlot

    plot = MohrPlot(units="kPa", halfplot=True)
    for minor, major in _tests(k):
        plot.principal_stress_circle(major, minor)
    plot.estimated_mc_envelope(parameters_label=True)
    return plot.figure


def pressure_geofig(k):
    import geofig as gf

    return gf.draw.earth_pressure(gf.RankineState(gf.Soil(18 * k, 28 / k, 8 * k)), 6 * k)


def pressure_geoeq(k):
    from geoeq.design.earth_pressure import earth_pressure_plot

    return earth_pressure_plot(18 * k, 6 * k, 28 / k, 8 * k)


def casagrande_geofig(k):
    import geofig as gf

    test = gf.Oedometer([p * k for p in STRESS], [e * k for e in VOIDS])
    return gf.draw.casagrande(test, overburden=70)


def casagrande_pysigmap(k):
    import pandas as pd
    from pysigmap.casagrande import Casagrande
    from pysigmap.data import Data

    rows = [
        (p * k, 100 * (VOIDS[0] - e) / (1 + VOIDS[0]), e * k)
        for p, e in zip(STRESS, VOIDS, strict=True)
    ]
    data = Data(pd.DataFrame(rows), sigmaV=70)
    data.compressionIdx()
    data.recompressionIdx()
    return Casagrande(data).getSigmaP()


SUBJECTS = {
    "Mohr circle": [circle_geofig, circle_continuum_mechanics, circle_mohrcircleplotter],
    "Three triaxial circles": [triaxial_geofig, triaxial_mohrcircleplotter],
    "Earth pressure": [pressure_geofig, pressure_geoeq],
    "Casagrande": [casagrande_geofig, casagrande_pysigmap],
}
PIXELS = 1_000_000


def saved(figure, kind):
    """A figure's bytes. Every PNG has the same number of pixels."""
    file, ours = io.BytesIO(), hasattr(figure, "to_svg")
    inches = (
        figure._page.width * figure._page.height / 72**2
        if ours
        else math.prod(figure.get_size_inches())
    )
    figure.savefig(file, format=kind, dpi=math.sqrt(PIXELS / inches))
    if not ours:
        from matplotlib import pyplot

        pyplot.close(figure)
    return file.getvalue()
