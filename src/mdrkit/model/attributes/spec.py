"""What the registry records about one attribute name."""

from typing import Literal, NamedTuple

Form = Literal["text", "integer", "number", "flag", "expression", "choice"]


class Attribute(NamedTuple):
    """`places` names the elements that it may stand in, separated by spaces.

    `FORMULA` stands for a `VARIANT` of a `CONVERSION`.
    """

    name: str
    places: str
    form: Form
    meaning: str
    example: str
    choices: tuple[str, ...] = ()
    repeatable: bool = False


SCOPES = "MDR INSTRUMENT TELEMETRY"
NODES = "TELEMETRY_ITEM AGGREGATE COMPONENT"
ANYWHERE = f"{SCOPES} {NODES} COMMON VARIANT CONVERSION FORMULA ENUMERATIONS REF DEPENDENCY"
