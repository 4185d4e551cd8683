from pathlib import Path

import pytest

from rockhead.formats.staging import Staging
from rockhead.refraction.core.errors import OutputError


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_nothing_changes_without_a_commit(tmp_path):
    (tmp_path / "a.txt").write_text("old")
    with Staging() as staging:
        staging.path_for(tmp_path / "a.txt").write_text("new")
    assert contents(tmp_path) == {"a.txt": "old"}


def test_a_commit_replaces_a_file_and_drops_its_stale_companions(tmp_path):
    for name in ("a.gpkg", "a.gpkg-wal"):
        (tmp_path / name).write_text("old")
    with Staging() as staging:
        staging.path_for(tmp_path / "a.gpkg").write_text("new")
        staging.commit()
    assert contents(tmp_path) == {"a.gpkg": "new"}


def test_one_locked_file_leaves_all_as_they_were(tmp_path, monkeypatch):
    """Windows refuses to move a file that another program has open; Linux has no such lock to test with."""
    replace = Path.replace

    def locking(source, target):
        if source == tmp_path / "b.txt":
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locking)
    with Staging() as staging:
        for name in ("a.txt", "b.txt"):
            (tmp_path / name).write_text("old")
            staging.path_for(tmp_path / name).write_text("new")
        with pytest.raises(OutputError, match=r"b\.txt could not be replaced \(Access is denied\)\. Close it"):
            staging.commit()
    assert contents(tmp_path) == {"a.txt": "old", "b.txt": "old"}


def test_two_outputs_cannot_share_a_file(tmp_path):
    with Staging() as staging:
        staging.path_for(tmp_path / "a.txt")
        with pytest.raises(OutputError, match="two outputs"):
            staging.path_for(tmp_path / "a.txt")
