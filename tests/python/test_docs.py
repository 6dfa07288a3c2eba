"""The docstrings' examples, the manual's, and the types."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import pytest
from scipy.special import gammainc, k1

import nakagami_outage
from support import ROOT, assert_close, reference

PUBLIC = {name: getattr(nakagami_outage, name) for name in nakagami_outage.__all__}
MANUAL = (ROOT / "docs/python.md").read_text(encoding="utf-8")
EXAMPLE = re.compile(r"^```python\n(.*?)^```", re.DOTALL | re.MULTILINE)

matplotlib.use("agg")


def test_the_docstrings_examples_run():
    names = [
        module.name for module in pkgutil.iter_modules(nakagami_outage.__path__, "nakagami_outage.")
    ]
    results = [
        doctest.testmod(importlib.import_module(name), extraglobs=PUBLIC)
        for name in ["nakagami_outage", *names]
    ]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 70


@pytest.fixture(autouse=True)
def no_windows(monkeypatch):
    monkeypatch.setattr(plt, "show", lambda: None)
    plt.close("all")


@pytest.mark.parametrize(
    "code",
    EXAMPLE.findall(MANUAL + (ROOT / "README.md").read_text(encoding="utf-8")),
    ids=lambda _: "",
)
def test_the_manuals_examples_print_what_they_say(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall("# → (.*)", code)


def promised(heading):
    code = EXAMPLE.search(MANUAL, MANUAL.index(f"### {heading}"))[1]
    return [float(value) for value in re.findall("# → (.*)", code)]


def test_the_recipes_agree_with_their_closed_forms():
    root = 2 * np.sqrt(3 * 4) / 100
    closed_forms = {
        "Decode-and-forward": [1 - np.exp(-0.06)],
        "Amplify-and-forward": [1 - root * np.exp(-0.06) * k1(root)],
        "Two-user NOMA": gammainc(2, 2 * np.array([1 / 0.6 / 10**1.5, 15 / 10**2.5])),
        "Correlated": [1 - (1.7 * np.exp(-0.1 / 1.7) - 0.3 * np.exp(-0.1 / 0.3)) / 1.4],
    }
    for heading, values in closed_forms.items():
        assert promised(heading) == np.round(values, 7).tolist()


def test_the_papers_figure_passes_through_its_tables():
    exec(EXAMPLE.search(MANUAL, MANUAL.index("### The paper's figure"))[1], {})
    lines = {float(line.get_label().split("=")[1]): line.get_data() for line in plt.gca().lines}
    for case in reference("paper-tables"):
        drawn = np.interp(case["sirDb"], *lines[case["scenario"]["desired"]["m"]])
        assert_close(drawn, case["probability"])


def test_the_stubs_match_the_module(tmp_path):
    # The other modules have their types inline.
    stubs = [
        f"nakagami_outage.{path.stem}" for path in Path(nakagami_outage.__path__[0]).glob("*.pyi")
    ]
    assert "nakagami_outage._core" in stubs
    subprocess.run([sys.executable, "-m", "mypy.stubtest", *stubs], cwd=tmp_path, check=True)


def test_a_float_is_typed_as_a_float_and_an_array_as_an_array(tmp_path):
    (tmp_path / "use.py").write_text("""
from typing import assert_type
import numpy as np
from numpy.typing import NDArray
from nakagami_outage import Calculator, Rayleigh, Scenario, outage

link = Scenario(Rayleigh(), noise=1, protection_db=0)
assert_type(link.outage(3), float)
assert_type(link.fades(3, doppler_hz=5).rate, float)
assert_type(link.sinr(3).ppf(0.5), float)
assert_type(link.outage(np.arange(3)), NDArray[np.float64])
assert_type(link.outage(3, m=[1, 2]), NDArray[np.float64])
assert_type(outage([link], 3), NDArray[np.float64])
assert_type(Calculator(link).scenario, Scenario | None)
link.bit_error_rate(3, "bspk")  # type: ignore[call-overload]
link.noise = 2  # type: ignore[misc]
""")
    command = [
        sys.executable,
        "-m",
        "mypy",
        "--strict",
        f"--cache-dir={ROOT}/target/mypy-users",
        "use.py",
    ]
    subprocess.run(command, cwd=tmp_path, check=True)


def test_a_script_does_not_wait_for_ipython():
    code = "import sys, nakagami_outage; sys.exit('anywidget' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
