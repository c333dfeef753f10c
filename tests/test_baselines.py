"""Every gallery figure against a picture that has been looked at. `make baselines` renews them."""

from pathlib import Path

import pytest
from matplotlib.testing.compare import compare_images
from sketches import chart

from gallery.entries import ENTRIES

BASELINES = Path(__file__).parent / "baseline"
# In RMS levels of 255. It forgives a few stray pixels, but not a digit.
TOLERANCE = 0.05
FIGURES = {name: figure for entry in ENTRIES for name, figure in entry.figures().items()}
FIGURES["made-up-chart"] = chart()


def compared(name):
    mark = pytest.mark.mpl_image_compare(filename=f"{name}.png", tolerance=TOLERANCE)
    return pytest.param(name, marks=mark)


@pytest.mark.parametrize("name", [compared(name) for name in FIGURES])
def test_picture(name):
    assert FIGURES[name].check().failures == ()
    return FIGURES[name]


def test_one_changed_digit_fails_the_comparison(tmp_path):
    def compare(label):
        FIGURES["pole"].relabel("sigma-1", label).savefig(tmp_path / "pole.png")
        return compare_images(BASELINES / "pole.png", tmp_path / "pole.png", TOLERANCE)

    assert compare(r"$\sigma_1$ = 130") is None
    assert compare(r"$\sigma_1$ = 180") is not None


def test_no_baseline_is_left_over():
    assert {path.stem for path in BASELINES.glob("*.png")} == set(FIGURES)


def test_the_comparison_is_switched_on(pytestconfig):
    assert pytestconfig.getoption("--mpl")
