"""speech-dispatcher starts this with the path of its configuration, and uses its standard streams."""

import sys
import warnings
from pathlib import Path

from toada.errors import ToadaError
from toada.speechd.connection import Connection
from toada.support.cores import keep_numpy_to_one_core

_USAGE = "sd_toada is started by speech-dispatcher. To set it up, run: toada screen-reader --install"


def main() -> None:
    if sys.stdin.isatty() or any(argument.startswith("-") for argument in sys.argv[1:]):
        print(_USAGE)
        return
    keep_numpy_to_one_core()
    from toada.speechd.session import Session  # It imports numpy.

    # A warning would put what the user reads, and types, into a log.
    warnings.simplefilter("ignore")
    configuration = Path(sys.argv[1]) if sys.argv[1:] else None
    try:
        Session(Connection(sys.stdin.fileno(), sys.stdout.buffer), configuration).serve()
    except (EOFError, BrokenPipeError, KeyboardInterrupt):
        pass  # The server has gone.
    except ToadaError as error:
        sys.exit(f"sd_toada: {error}")


if __name__ == "__main__":
    main()
