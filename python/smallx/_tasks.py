"""Waiting for the library, which works on threads of its own."""

from __future__ import annotations

import select
from typing import TypeVar

from . import _core
from ._arguments import whole

T = TypeVar("T")

# A signal ends the wait at once. This period serves interrupts that come without one.
_PERIOD_IN_MILLISECONDS = 50


def finish(task: _core.Task[T]) -> T:
    """Wait without the interpreter's lock. An exception, such as that of Ctrl-C, stops the task."""
    try:
        if task.descriptor >= 0:
            poller = select.poll()
            poller.register(task.descriptor, select.POLLIN)
            while not poller.poll(_PERIOD_IN_MILLISECONDS):
                pass
    except BaseException:
        task.stop()
        raise
    return task.result()


def set_threads(count: int | None) -> None:
    """Let later calls use at most this many threads; None means all cores."""
    _core.set_threads(0 if count is None else whole("count", count, 1, 4096))
