"""The four things that "zipped" may mean, by the standard library."""

import gzip
import io
import zipfile
import zlib


def zipped(*members, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for number, data in enumerate(members):
            archive.writestr(f"member{number}", data)
    return packed.getvalue()


COMPRESSORS = {
    "zip": zipped,
    "gzip": gzip.compress,
    "zlib": zlib.compress,
    "deflate": lambda data: zlib.compress(data, wbits=-15),
}
