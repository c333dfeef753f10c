"""The examples in the README and the docs run, and the package installs."""

import inspect
import re
import subprocess
import sys
import venv
from pathlib import Path

import pytest

import geofig as gf
import geofig.lab
import geofig.testing

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda p: p.name)
def test_examples_run_and_their_figures_are_sound(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(page):
        exec(example, names)
        for name, figure in names.items():
            if isinstance(figure, gf.Figure):
                assert figure.check().failures == (), name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


@pytest.mark.parametrize("name", gf.draw.__all__)
def test_each_construction_is_shown_with_its_arguments_and_a_picture(name):
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    listed = re.search(rf"### {name}\n\n`{name}\((.*)\)`\n\n(.+\n)+\n!\[", manual)[1]
    arguments = re.findall(r"(?:^|, )(\w+)", listed)
    assert arguments == list(inspect.signature(getattr(gf.draw, name)).parameters)


def test_public_functions_and_classes_have_an_example():
    for module in (gf, gf.draw, gf.scene, geofig.lab, geofig.testing):
        for name in module.__all__:
            if not inspect.ismodule(thing := getattr(module, name)):
                assert ">>>" in thing.__doc__, name


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_clean_install_runs_the_readme_outside_the_checkout(source, tmp_path):
    target = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        subprocess.run(
            [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
            cwd=ROOT,
            check=True,
        )
        (target,) = tmp_path.glob("*.whl")
    venv.create(tmp_path / "env", with_pip=True)
    python = tmp_path / "env" / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", target], check=True)
    subprocess.run([python, "-I", "-c", examples(ROOT / "README.md")[0]], cwd=tmp_path, check=True)
    assert (tmp_path / "pole.svg").read_text(encoding="utf-8").startswith("<svg")
    assert list((tmp_path / "env").rglob("geofig/py.typed"))
