"""`gf.build`, and the helpers for authors' tests."""

import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

import geofig as gf
from geofig.testing import assert_sound, assert_values

CIRCLE = gf.draw.mohr_circle(gf.StressState(40, 120, -30))


@pytest.mark.parametrize(
    "pool", [ThreadPoolExecutor, lambda n: ProcessPoolExecutor(n, get_context("spawn"))]
)
def test_any_executor_gives_the_same_files(pool, tmp_path):
    figures = {"a": CIRCLE, "b/c": CIRCLE.question, "broken": {}.popitem}
    with pool(1) as executor:
        report = gf.build(figures, tmp_path, executor=executor)
    assert report.written == (tmp_path / "a.svg", tmp_path / "b/c.svg")
    assert report.failures["broken"].startswith("KeyError")
    assert len(gf.build(figures, tmp_path).unchanged) == 2


def test_an_unchanged_file_is_not_written(tmp_path):
    gf.build({"a": CIRCLE}, tmp_path)
    before = (tmp_path / "a.svg").stat()
    gf.build({"a": CIRCLE}, tmp_path)
    after = (tmp_path / "a.svg").stat()
    assert (after.st_mtime_ns, after.st_ino) == (before.st_mtime_ns, before.st_ino)


@pytest.mark.parametrize(
    "name",
    [
        "../x",
        "/x",
        "a/../../x",
        "..",
        "C:x",
        "a\\b",
        "",
        "nul",
        "A",
        "a-step-2",
        "a-question",
        "link/x",
    ],
)
def test_a_name_cannot_leave_the_folder_or_take_anothers_file(name, tmp_path):
    (out := tmp_path / "out").mkdir()
    (out / "link").symlink_to(tmp_path)
    report = gf.build({"a": CIRCLE, name: CIRCLE}, out, steps=True, question=True, check=True)
    assert list(report.failures) == [name]


def test_a_step_left_from_a_longer_construction_is_reported(tmp_path):
    gf.build(
        {"a": gf.draw.mohr_circle(gf.StressState(40, 120, -30), [10, 70])}, tmp_path, steps=True
    )
    assert "delete" in gf.build({"a": CIRCLE}, tmp_path, steps=True).failures["a"]


def test_assertions_fail_when_they_should():
    with pytest.raises(AssertionError, match="touches"):
        assert_sound(CIRCLE.move_label("centre", offset=(0, 0)))
    with pytest.raises(AssertionError, match=r"sigma_1 is 130, not 130\.1"):
        assert_values(CIRCLE, {"sigma_1": 130.1, "sigma_3": 30}, tolerance=0.05)
    with pytest.raises(gf.GeofigError, match="did you mean"):
        assert_values(CIRCLE, {"sigma1": 130})


def test_an_authors_image_test_catches_one_digit(tmp_path):
    script = (
        "import geofig as gf\nfrom geofig.testing import image_test\n"
        "@image_test\ndef test_circle():\n"
        "    return gf.draw.mohr_circle(gf.StressState(40, 120)).relabel('centre', '{}')\n"
    )

    def status(label, option):
        (tmp_path / "test_own.py").write_text(script.format(label))
        command = [sys.executable, "-B", "-m", "pytest", "-q", option]
        return subprocess.run(command, cwd=tmp_path, capture_output=True).returncode

    assert status(300, "--mpl-generate-path=baseline") == 0
    assert (status(300, "--mpl"), status(800, "--mpl")) == (0, 1)
