"""The live calculator in a notebook. `www/src/widget.ts` is its other half."""

from pathlib import Path
from typing import Any, Literal

import anywidget
import traitlets

from ._document import Document
from ._errors import invalid
from ._scenario import Scenario

_SCRIPT = Path(__file__).with_name("widget.js")
if not _SCRIPT.exists():
    raise ImportError(
        "nakagami_outage was built without its calculator, since npm or bash was not found; "
        "install Node 20.19+ and then this package again, or install a built wheel"
    )


class Calculator(anywidget.AnyWidget):
    """The page's calculator as a notebook widget. It needs no network.

    Parameters
    ----------
    shown : Scenario or Document, optional
        What it opens on. By default that is the paper's figure.
    view, theme, controls : str, optional
        As the attributes of an embedded calculator, such as view="watch" or controls="m0 q".

    Attributes
    ----------
    scenario : Scenario
        That of the first curve. It follows the reader's edits, can be observed, and can be set.
    document : Document
        All that is on show. It follows the reader's edits too. It is None until the calculator has
        been shown, unless one was given.

    Examples
    --------
    >>> calculator = Calculator(Scenario(Nakagami(2), noise=1, protection_db=9))
    >>> calculator.scenario.protection_db
    9
    """

    # Its text, since for a path anywidget would watch the file.
    _esm = _SCRIPT.read_text(encoding="utf-8")

    scenario = traitlets.Instance(Scenario, allow_none=True)
    document = traitlets.Instance(Document, allow_none=True)
    view = traitlets.Unicode("calculator").tag(sync=True)
    theme = traitlets.Unicode("auto").tag(sync=True)
    controls = traitlets.Unicode(None, allow_none=True).tag(sync=True)
    # Either a "state" or a "scenario". With one trait for both, neither can be out of date.
    _shown: "traitlets.Dict[str, Any]" = traitlets.Dict().tag(sync=True)

    def __init__(
        self,
        shown: Scenario | Document | None = None,
        *,
        view: str = "calculator",
        theme: Literal["auto", "light", "dark"] = "auto",
        controls: str | None = None,
    ) -> None:
        if not isinstance(shown, Scenario | Document | None):
            raise invalid("shown", f"must be a Scenario or a Document, not {type(shown).__name__}")
        super().__init__(view=view, theme=theme, controls=controls)
        if isinstance(shown, Scenario):
            self.scenario = shown
        else:
            self.document = shown

    @traitlets.observe("_shown")
    def _read_edit(self, _: object) -> None:
        state = self._shown.get("state")
        if state is not None and (self.document is None or state != self.document.to_dict()):
            self.document = Document(state)

    @traitlets.observe("document")
    def _show_document(self, _: object) -> None:
        if self.document is not None:
            self._shown = {"state": self.document.to_dict()}
            self.scenario = self.document.scenario

    @traitlets.observe("scenario")
    def _show_scenario(self, _: object) -> None:
        on_show = self.document and self.document.scenario
        if self.scenario is not None and self.scenario != on_show:
            self.document = None
            # This form has no infinity, which JSON lacks. The page would show a minimum power of 0.
            keys = self.scenario._link.canonical()
            if keys["minimumPower"] == 0:
                del keys["minimumPower"]
            self._shown = {"scenario": keys}
