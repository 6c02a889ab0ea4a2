import statistics
import time
from collections.abc import Callable


def median_ms(work: Callable[[], object], runs: int = 9) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return 1000 * (time.perf_counter() - start)

    return statistics.median(once() for _run in range(runs))
