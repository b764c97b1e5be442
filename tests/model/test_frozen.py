import dataclasses
import pickle

import pytest

from mdrkit.model.frozen import frozen, frozen_keywords


@frozen
class Point:
    x: float
    note: str = dataclasses.field(default="", compare=False)


@frozen_keywords
class Raised(Point):
    height: int = 0


def test_equality_goes_by_the_class_and_the_compared_fields():
    assert Point(1, "a") == Point(1, "b")
    assert Point(1) != Point(2)
    assert Point(1) != Raised(1)
    assert len({Raised(1), Raised(1, "a"), Raised(1, height=2)}) == 2


def test_it_is_a_frozen_dataclass():
    point = dataclasses.replace(Raised(1), height=3)
    assert repr(point) == "Raised(x=1, note='', height=3)"
    assert pickle.loads(pickle.dumps(point)) == point
    with pytest.raises(dataclasses.FrozenInstanceError):
        point.x = 2
    with pytest.raises(TypeError):
        Raised(1, "a", 3)
