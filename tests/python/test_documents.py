import json

import pytest

from nakagami_outage import Calculator, Document, Nakagami, OutageError, load
from support import RAYLEIGH_PAIR, ROOT, assert_close, reference

SAVED = sorted(
    path
    for path in [*ROOT.glob("tests/fixtures/*.json"), *ROOT.glob("tests/release/*/saved/*.json")]
    if "setup" in json.loads(path.read_bytes())
)
PAPER = {
    "version": 1,
    "setup": reference("paper-tables")[0]["scenario"]
    | {"desired": [{"m": 1}, {"m": 2.5}], "noise": 0, "sirDb": 35},
    "axes": {"sweep": "sir", "floor": 1e-8}
    | {axis: {"from": 1, "to": 50} for axis in ["sir", "protection", "m", "count"]},
    "pins": [],
    "units": {"power": "linear", "rice": "linear"},
    "lesson": {"epsilon": 1e-5, "paperProtectionDb": 18, "curve": 0, "trials": 1000, "seed": 1},
}


def test_the_files_of_every_release_load_whole(tmp_path):
    versions = set()
    for path in SAVED:
        state, document = json.loads(path.read_bytes()), load(path)
        setups = [state["setup"], *(pin["setup"] for pin in state["pins"])]
        assert len(document.curves) == sum(len(setup["desired"]) for setup in setups)
        document.save(tmp_path / "again.json")
        assert load(str(tmp_path / "again.json")).to_dict() == state
        versions.add(state["version"])
    assert versions >= {1, 2, 3}


def test_each_curve_has_its_scenario_and_its_sir():
    printed = {
        case["scenario"]["desired"]["m"]: case["probability"]
        for case in reference("paper-tables")
        if case["sirDb"] == 35
    }
    curves = Document(PAPER).curves
    assert [curve.name for curve in curves] == ["m₀ = 1", "m₀ = 2.5"]
    assert_close([link.outage(sir_db) for _, link, sir_db in curves], [printed[1], printed[2.5]])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[]", "did not save it"),
        (json.dumps(PAPER | {"version": 99}), "newer calculator"),
        (json.dumps(PAPER | {"target": 7}), "^target: "),
    ],
    ids=range(5),
)
def test_a_bad_file_is_refused(tmp_path, text, message):
    (tmp_path / "bad.json").write_text(text)
    with pytest.raises(OutageError, match=message):
        load(tmp_path / "bad.json")


def test_the_calculators_scenario_and_document_follow_each_other():
    calculator, seen = Calculator(RAYLEIGH_PAIR), []
    calculator.observe(lambda change: seen.append(change.new.desired), "scenario")
    assert calculator.get_state()["_shown"]["scenario"]["protectionDb"] == 10
    # This is what the browser sends after an edit.
    calculator.set_state({"_shown": {"state": PAPER}})
    assert (seen, len(calculator.document.curves)) == ([Nakagami(1)], 2)
    calculator.scenario = calculator.scenario.replace(protection_db=3)
    assert calculator.document is None
    assert calculator.get_state()["_shown"]["scenario"]["protectionDb"] == 3
    assert Calculator(Document(PAPER)).get_state()["_shown"] == {"state": PAPER}
