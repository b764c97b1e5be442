from pathlib import Path

import pytest

from mdrkit.cli.main import main
from mdrkit.export.plot import drawing
from tests.support import probe


@pytest.fixture
def plot(tmp_path, capsys, monkeypatch):
    """Runs `mdr plot` on packets, or on a file with the bundled release, and gives the figure.

    With `output` it is written too, and with status 2 the error is given instead.
    """
    figures, save = [], drawing.save

    def plot(data, *arguments, items=(), output=None, status=0):
        def keep(figure, target):
            figures.append(figure)
            if output:
                save(figure, target)

        monkeypatch.setattr(drawing, "save", keep)
        if not isinstance(data, Path):
            (tmp_path / "pass.pkt").write_bytes(data)
            data = tmp_path / "pass.pkt"
            arguments += ("--mdr", probe.definition(tmp_path, *items))
        ended = main(
            list(map(str, ["plot", data, "-o", tmp_path / (output or "a.png"), *arguments]))
        )
        error = capsys.readouterr().err
        assert ended == status, error
        assert "internal error" not in error
        return error if status else figures[-1]

    return plot
