"""Builders of made-up XTCE, and what space_packet_parser makes of it."""

import warnings

import space_packet_parser as spp

NAMESPACE = "http://www.omg.org/spec/XTCE/20180204"
HEADER = {"VERSION": 3, "TYPE": 1, "SHF": 1, "APID": 11, "FLAGS": 2, "COUNT": 14, "LENGTH": 16}


def element(tag, /, *inner, **xml):
    pairs = "".join(f' {key}="{value}"' for key, value in xml.items())
    return f"<{tag}{pairs}>{''.join(map(str, inner))}</{tag}>"


def integer(nbits=8, *inner, **xml):
    return element("IntegerDataEncoding", *inner, sizeInBits=nbits, **xml)


def parameter(name, *inner, kind="Integer", **xml):
    """A type and a parameter of it; by default one unsigned byte."""
    content = inner or [integer()]
    return (
        element(f"{kind}ParameterType", *content, name=f"{name}_type", **xml),
        element("Parameter", name=name, parameterTypeRef=f"{name}_type"),
    )


def entry(name, *inner):
    return element("ParameterRefEntry", *inner, parameterRef=name)


def compare(name, value, op="==", **xml):
    op = op.replace("<", "&lt;")
    return element("Comparison", parameterRef=name, value=value, comparisonOperator=op, **xml)


def fixed(value):
    return element("FixedValue", value)


def dynamic(name, **line):
    reference = element("ParameterInstanceRef", parameterRef=name)
    return element("DynamicValue", reference, element("LinearAdjustment", **line) if line else "")


def polynomial(*coefficients):
    terms = (element("Term", coefficient=c, exponent=n) for n, c in enumerate(coefficients))
    return element("PolynomialCalibrator", *terms)


def container(name, *entries, base="CCSDSPacket", when=None, **xml):
    listed = "\n".join(each if each.startswith("<") else entry(each) for each in entries)
    criteria = element("RestrictionCriteria", when) if when else ""
    parent = element("BaseContainer", criteria, containerRef=base) if base else ""
    return element("SequenceContainer", element("EntryList", listed), parent, name=name, **xml)


def sample(*entries):
    return container("sample", *entries, when=compare("APID", 100))


def metadata(parameters, containers, more=""):
    types, named = ("\n".join(each[n] for each in parameters) for n in (0, 1))
    sets = {"ParameterTypeSet": types, "ParameterSet": named, "ContainerSet": "\n".join(containers)}
    return element("TelemetryMetaData", *(element(k, f"\n{v}\n") for k, v in sets.items()), more)


def system(parameters, *containers, more="", inner=""):
    """With the primary header, in the abstract container `CCSDSPacket`."""
    header = [parameter(name, integer(nbits)) for name, nbits in HEADER.items()]
    root = container("CCSDSPacket", *HEADER, base=None, abstract="true")
    body = metadata([*header, *parameters], [root, *containers], more)
    return element("SpaceSystem", body, inner, name="Probe", xmlns=NAMESPACE)


def parsed_by_peer(path, data, prefix=0):
    definition = spp.load_xtce(path)
    with warnings.catch_warnings(action="ignore"):
        packets = spp.ccsds_generator(data, skip_header_bytes=prefix)
        return [definition.parse_bytes(packet) for packet in packets]


def assert_same_as_peer(table, rows, rel=0.0):
    """Each of the peer's values is in the table, and the table has no value where it has none."""
    for name in {name for row in rows for name in row}:
        ours = table[name].tolist()
        labelled = (
            any(isinstance(row.get(name), str) for row in rows) and table[name].dtype.kind != "U"
        )
        ours = table.labels[name].tolist() if labelled else ours
        assert len(ours) == len(rows)
        for value, row in zip(ours, rows, strict=True):
            theirs = row.get(name)
            if isinstance(theirs, bytes) and isinstance(value, int):
                theirs = int.from_bytes(theirs)
            if isinstance(theirs, float) and theirs != theirs:
                assert value is None or value != value, name
            elif isinstance(theirs, float):
                assert abs(value - theirs) <= rel * abs(theirs) or value == theirs, name
            else:
                assert value == theirs, name
