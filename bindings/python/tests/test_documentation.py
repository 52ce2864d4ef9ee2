"""The manual's examples, the docstrings and the types."""

import doctest
import inspect
import re
import sys
from pathlib import Path

import numpy as np
import pytest
from calls import CALLS, ROW_CALLS

import squares_simd as sq

ROOT = Path(__file__).parents[3]


class Tensor:
    """As much of PyTorch as the manual uses."""

    def __init__(self, *shape):
        self.memory = np.full(shape, np.nan, np.float32)

    def numpy(self):
        return self.memory


@pytest.mark.parametrize(
    ("page", "needs"),
    [
        ("README.md", "numba"),
        ("bindings/python/README.md", "numpy"),
        ("docs/python.md", "dask.array numba"),
        ("docs/streams.md", "randomgen"),
    ],
)
def test_the_manuals_examples_run(page, needs):
    for module in needs.split():
        pytest.importorskip(module)
    examples = re.findall(
        r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL
    )
    assert examples
    names = {"torch": type("torch", (), {"empty": Tensor})}
    exec("\n".join(examples), names)  # noqa: S102
    for tensor in names.values():
        assert not isinstance(tensor, Tensor) or np.isfinite(tensor.memory).all()


def test_the_docstrings_examples_run():
    runner, ran = doctest.DocTestRunner(), set()
    modules = [module for name, module in sys.modules.items() if name.startswith("squares_simd")]
    classes = {each for module in modules for each in vars(module).values() if type(each) is type}
    classes = {each for each in classes if each.__module__.startswith("squares_simd")}
    members = [member for each in classes for member in (each, *vars(each).values())]
    for member in [sq, sq.default_rng, *members]:
        if isinstance(text := member.__doc__, str) and ">>>" in text:
            test = doctest.DocTestParser().get_doctest(
                text, {"np": np, "sq": sq}, repr(member), "", 0
            )
            assert not runner.run(test).failed
            ran.add(text)
    assert len(ran) > len(CALLS) + 10


OURS = [
    *dict(CALLS + ROW_CALLS),
    "at",
    "bytes",
    "child",
    "choice",
    "permutation",
    "permuted",
    "shuffle",
    "spawn",
]


@pytest.mark.parametrize("name", OURS)
def test_each_method_documents_its_parameters_and_has_an_example(name):
    method = getattr(sq.default_rng(1, edition=2), name)
    documented = re.findall(r"^\*?(\w+) : ", inspect.getdoc(method), re.MULTILINE)
    assert documented == list(inspect.signature(method).parameters)
    assert f".{name}(" in inspect.getdoc(method).split("Examples")[1]


def test_every_distribution_is_tested_and_in_at_and_lazy():
    rng = sq.default_rng(1)
    at, lazy = ({n for n in dir(each) if not n.startswith("_")} for each in (rng.at(0), rng.lazy))
    assert at == {*dict(CALLS + ROW_CALLS), "choice"} and lazy == at | {"permutation"}
