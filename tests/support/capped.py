"""Tries one definition every way in a process of 2 GB, and prints what came of each as JSON.

python -m tests.support.capped DEFINITION OTHER INPUT STEP...
"""

import json
import resource
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import mdrkit

MEMORY_BYTES = 2 << 30
PROCESSOR_SECONDS = 30  # Ends a step that would never end by itself.


def load():
    return len(mdrkit.load(definition))


def decode():
    result = mdrkit.load(definition).decode(capture)
    for table in result.values():
        dict(table)
    report = result.report
    assert report.decoded_bytes + report.fault_bytes == Path(capture).stat().st_size
    return {
        "records": sum(table.records for table in result.values()),
        "faults": Counter(fault.kind for fault in report.faults),
        "messages": "\n".join({fault.message: None for fault in report.faults[-20:]}),
    }


def stream():
    batches = mdrkit.load(definition).stream(capture)
    return "\n".join({fault.message: None for batch in batches for fault in batch.report.faults})


def encode():
    release = mdrkit.load(definition)
    stated = {field.name: field.default for field in release[0x64].fields if field.default}
    return len(release.encode(0x64, stated))


def simulate():
    from mdrkit.encode import simulation

    return sum(map(len, simulation.simulate(mdrkit.load(definition)._catalogue, [0x64], 2)))


def validate():
    from mdrkit.check.validate import validate

    return "\n".join(map(str, validate(definition).diagnostics))


def diff():
    from mdrkit.check.diff import compare

    comparison = compare(mdrkit.load(definition).definition, mdrkit.load(other).definition)
    return [change.kind for change in comparison.changes]


def doc():
    from mdrkit.export.handbook import write_handbook

    with tempfile.TemporaryDirectory() as folder:
        return write_handbook(mdrkit.load(definition).definition, folder).name


def outcome(step):
    try:
        return globals()[step]()
    except mdrkit.MdrError as error:
        return f"{type(error).__name__}: {error}"


if __name__ == "__main__":
    definition, other, capture, *steps = sys.argv[1:]
    warnings.simplefilter("ignore", mdrkit.DefinitionWarning)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))
    mdrkit.set_threads(2)
    print(json.dumps({step: outcome(step) for step in steps}))
