import atexit
import gc
import os
import sys

from toada.support.cores import keep_numpy_to_one_core

_INTERRUPTED = 130


def main() -> None:
    # Words hold no cycles, and the collector would walk every cache again and again.
    gc.set_threshold(700_000)
    keep_numpy_to_one_core()
    status = None

    @atexit.register  # The first to be registered is the last to run.
    def end_at_once() -> None:
        """Freeing the modules and caches one by one would add 8% to a short run."""
        if status == 0:
            sys.stdout.flush()
            os._exit(0)

    try:
        # Imported here, since a screen reader may interrupt before the imports are done.
        from toada.cli import run

        status = run()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    sys.exit(status)


if __name__ == "__main__":
    main()
