"""Spreads work over the machine's cores.

`in_parallel` runs a function in other processes. `reusable` lets such a process work out, ahead of
time, results that the code which holds the write lock will ask for.
"""

import gc
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from importlib import import_module
from typing import Any, ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Item = TypeVar("Item")
Result = TypeVar("Result")
Results = dict[Hashable, Any]  # by the function's name and its arguments

_MOST_PROCESSES = 8  # each holds over 100 MB
_AHEAD = 24  # items, whose results may wait in memory
_results: ContextVar[Results | None] = ContextVar("reusable_results", default=None)


def cores() -> int:
    """Those that this process may use, which in a container may be fewer than the machine's."""
    from loky import cpu_count

    return int(cpu_count())


def collect_garbage_less_often() -> None:
    gc.set_threshold(20_000)  # at the default, collecting takes an eighth of a dossier's page


def in_parallel(
    function: Callable[[Item], Result], items: Iterable[Item], processes: int
) -> Iterator[Result]:
    """As `map`, in so many other processes, where Django is set up; or in this one, for 0.

    Unlike `multiprocessing`, loky neither forks a process that has threads nor runs the caller's
    script again.
    """
    if not processes:
        yield from map(function, items)
        return
    from loky import ProcessPoolExecutor

    processes = min(processes, _MOST_PROCESSES)
    pool = ProcessPoolExecutor(processes, initializer=_start, initargs=(os.getpid(),))
    waiting: deque[Future[Result]] = deque()
    try:
        for item in items:
            waiting.append(pool.submit(function, item))
            if len(waiting) >= _AHEAD + processes:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()
        pool.shutdown()


def _start(parent: int) -> None:
    def end_with_the_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent alone answers Ctrl+C
    threading.Thread(target=end_with_the_parent, daemon=True).start()
    collect_garbage_less_often()
    import_module("django").setup()  # by name, since `markup` must do without it
    gc.freeze()  # loky asks for a full collection every second


def reusable(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Within `reusing`, the function is called once for the same arguments.

    It must depend on nothing else, and its callers must not change what it returns.
    """
    name = f"{function.__module__}.{function.__name__}"

    @wraps(function)
    def reused(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        if named or (results := _results.get()) is None:
            return function(*arguments, **named)
        if (key := (name, *arguments)) not in results:
            results[key] = function(*arguments, **named)
        return results[key]  # type: ignore[no-any-return]

    return reused


@contextmanager
def reusing(results: Results) -> Iterator[Results]:
    """In the block, reusable functions look in `results` first, and add to it."""
    token = _results.set(results)
    try:
        yield results
    finally:
        _results.reset(token)
