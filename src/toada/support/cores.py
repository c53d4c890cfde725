"""How many cores our own programs use. The library leaves that to the program that embeds it."""

import os


def keep_numpy_to_one_core() -> None:
    """Its threads wait busily, which doubles the CPU time and starves --jobs. Call it before the import."""
    for variable in "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS":
        os.environ.setdefault(variable, "1")
