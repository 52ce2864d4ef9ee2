"""Ctrl-C in the middle of a call."""

import contextlib
import signal
import threading

import pytest


@contextlib.contextmanager
def interrupted_once_written(array):
    """Another thread sends it when the first element is no longer zero."""

    def interrupt():
        while not array[0]:
            pass
        signal.raise_signal(signal.SIGINT)

    thread = threading.Thread(target=interrupt)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        thread.start()
        yield
        thread.join()
    signal.signal(signal.SIGINT, previous)
