"""The parts of the build that pyproject.toml cannot say: C extensions and top-level data."""

from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py

C_SOURCES = Path("src/mdrkit/kernels/c")


class BuildWithData(build_py):
    """Puts the definitions and the schema inside the package."""

    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            for folder in ("mdr", "schemas"):
                self.copy_tree(folder, str(Path(self.build_lib, "mdrkit", folder)))


def kernel(folder: Path) -> Extension:
    return Extension(
        f"mdrkit.kernels._{folder.name}",
        sources=sorted(path.as_posix() for path in folder.glob("*.c")),
        depends=sorted(path.as_posix() for path in C_SOURCES.rglob("*.h")),
        include_dirs=[C_SOURCES.as_posix()],
        define_macros=[("Py_LIMITED_API", "0x030B0000")],
        extra_compile_args=["-std=c11", "-O3", "-g0"],
        py_limited_api=True,
    )


setup(
    ext_modules=[kernel(bind.parent) for bind in sorted(C_SOURCES.glob("*/bind.c"))],
    cmdclass={"build_py": BuildWithData},
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
