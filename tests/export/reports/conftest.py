import pytest

from mdrkit.cli.main import main
from mdrkit.export.reports import history
from tests.support import probe


@pytest.fixture
def report(request, tmp_path, capsys, monkeypatch):
    """Runs `mdr report` on packets, by default with the history cut into very small slabs."""
    if getattr(request, "param", "in pieces") == "in pieces":
        monkeypatch.setattr(history, "CHUNK_VALUES", 24)
        monkeypatch.setattr(history, "SLAB_VALUES", 1)

    def report(kind, data, *arguments, items=(), rules=None, status=0):
        """Standard output, or with status 2 standard error."""
        (tmp_path / "pass.pkt").write_bytes(data)
        if rules is not None:
            (tmp_path / "rules.csv").write_bytes(
                rules.encode() if isinstance(rules, str) else rules
            )
            arguments += ("--trends" if kind == "trend" else f"--{kind}", tmp_path / "rules.csv")
        mdr = probe.definition(tmp_path, *items)
        ended = main(
            list(map(str, ["report", kind, tmp_path / "pass.pkt", "--mdr", mdr, *arguments]))
        )
        output = capsys.readouterr()
        assert ended == status, output.err
        assert "internal error" not in output.err
        return output.err if status == 2 else output.out

    return report
