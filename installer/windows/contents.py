"""Which files of the runtime and of the wheels the Windows program ships."""

from fnmatch import fnmatchcase

# pyqtgraph imports the two OpenGL modules even though nothing is drawn with them.
QT_MODULES = ("Core", "Gui", "OpenGL", "OpenGLWidgets", "PrintSupport", "Svg", "Widgets")

_FROM_QT = (
    "PySide6/__init__.py",
    "PySide6/_config.py",
    "PySide6/pyside6.abi3.dll",
    "PySide6/support/__init__.py",
    "PySide6/support/deprecated.py",
    *(f"PySide6/Qt{module}.pyd" for module in QT_MODULES),
    *(f"PySide6/Qt6{module}.dll" for module in QT_MODULES),
    "PySide6/plugins/iconengines/qsvgicon.dll",
    "PySide6/plugins/imageformats/qico.dll",
    "PySide6/plugins/imageformats/qsvg.dll",
    "PySide6/plugins/platforms/qoffscreen.dll",
    "PySide6/plugins/platforms/qwindows.dll",
    "PySide6/translations/qtbase_de.qm",
    "shiboken6/*.py",
    "shiboken6/Shiboken.pyd",
    "shiboken6/shiboken6.abi3.dll",
)

# Microsoft's C++ runtime is not part of Windows. Qt's copy, the newest, serves every library.
_CPP_RUNTIME = ("PySide6/msvcp140.dll", "PySide6/msvcp140_[12].dll", "PySide6/vcruntime140*.dll")

_NOT_FROM_WHEELS = (
    "*.data/*",
    "*.c",
    "*.cpp",
    "*.h",
    "*.lib",
    "*.pxd",
    "*.pyi",
    "*.whl",
    "*/tests/*",
    "numba/cuda/*",
    "numba/np/ufunc/omppool.*",  # For parallel=True, which needs libraries that Windows lacks.
    "numba/np/ufunc/tbbpool.*",
    "numba/pycc/*",
    "numba/testing/*",
    "numpy/_core/include/*",
    "numpy/f2py/*",
    "numpy/random/_examples/*",
    "pyqtgraph/examples/*",
    "pyqtgraph/opengl/*",
)

_NOT_FROM_RUNTIME = (
    "_wmi.pyd",  # Optional, and it aborts the platform module under Wine.
    "_hashlib.pyd",  # The program makes no connection, and hashlib has its own hashes.
    "_ssl.pyd",
    "libcrypto-*.dll",
    "libssl-*.dll",
    "*sqlite3.*",
    "*_test*.pyd",
    "_tkinter.pyd",
    "python.cat",
    "pythonw.exe",
    "xxlimited*.pyd",
)

PACKAGES = "site-packages"


def place_of_wheel_file(name: str) -> str | None:
    """Where a file of a wheel goes below the runtime's folder, or None if it is left out."""
    if _matches(name, _CPP_RUNTIME):
        return name.removeprefix("PySide6/")
    if name.startswith(("PySide6/", "shiboken6/")):
        shipped = _matches(name, _FROM_QT)
    else:
        shipped = not _matches(name, _NOT_FROM_WHEELS)
    return f"{PACKAGES}/{name}" if shipped else None


def place_of_runtime_file(name: str) -> str | None:
    """The same for the embeddable Python, whose files may lie in a folder of their zip."""
    name = name.rpartition("/")[2]
    return None if _matches(name, _NOT_FROM_RUNTIME) else name


def _matches(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)
