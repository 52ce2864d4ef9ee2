"""The values are those of test-vectors.json."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

import squares_simd as sq

VECTORS = json.loads((Path(__file__).parents[3] / "test-vectors.json").read_text(encoding="utf-8"))
DIGESTED = 150_000
KINDS = {"u": "uint", "i": "int", "f": "float"}
#: NumPy has no method for these.
NOT_IN_PYTHON = {"bernoulli", "custom", "open01", "uniform_inclusive"}
NUMPYS_NAMES = {
    "cauchy": "standard_cauchy",
    "exponential_with_mean": "exponential",
    "fisher_f": "f",
    "inverse_gaussian": "wald",
    "pareto": "power",
    "pareto_from_zero": "pareto",
    "student_t": "standard_t",
    "von_mises": "vonmises",
    "zeta": "zipf",
}
OF_ROWS = {"dirichlet", "multinomial", "unit_sphere"}
#: The last parameters of these, which NumPy's methods do not take.
FIXED = {"cauchy": [0, 1], "pareto": [1], "pareto_from_zero": [1], "weibull": [1]}


def number(text):
    try:
        return int(text, 0)
    except ValueError:
        return float(text)


def generator(key, counter=0):
    """Some of the keys are weak ones, which no public call takes."""
    rng = sq.default_rng(0, edition=2)
    rng.bit_generator._stream.seek(number(key), counter)
    return rng


def digest(all_bits):
    total = 0
    for bits in all_bits:
        product = ((total ^ bits) * 0x9E3779B97F4A7C15) % 2**64
        total = (product << 29 | product >> 35) % 2**64
    return total


def bits_of(values):
    unsigned = values.view(f"u{values.itemsize}") if values.dtype.kind == "f" else values
    return unsigned.astype(np.uint64).tolist()


def call_of(case):
    """The method, its parameters and its other arguments."""
    name, type = case["distribution"], case["type"].replace("usize", "u64")
    dtype = np.dtype(KINDS[type[0]] + type[1:])
    if name == "weighted_index":
        weights = [number(weight) for weight in case["parameters"]["weights"]]
        return "choice", [len(weights)], {"p": sq.Weights(weights)}
    parameters, others = [number(text) for text in case["parameters"].values()], {"dtype": dtype}
    if name == "standard" and dtype.kind == "f":
        name = "random"
    elif name == "standard":
        name, parameters = "integers", [0, 2 ** (8 * dtype.itemsize)]
    elif name == "uniform" and dtype.kind != "f":
        name, others["endpoint"] = "integers", True
    elif name == "exponential":
        parameters = [dtype.type(1) / dtype.type(parameters[0])]
    elif name in FIXED:
        del parameters[-len(FIXED[name]) :]
    return NUMPYS_NAMES.get(name, name), parameters, others


def is_mapped(case):
    """Whether it takes some arithmetic to get from Python's values to the case's."""
    name, parameters = case["distribution"], list(case["parameters"].values())
    fixed = FIXED.get(name)
    return name == "pareto" or bool(fixed and list(map(number, parameters[-len(fixed) :])) != fixed)


def cases(is_wanted, mapped=False):
    every = [case for case in VECTORS["cases"] + VECTORS["row_cases"] if is_mapped(case) == mapped]
    found = [case for case in every if is_wanted(case["distribution"], case["type"])]
    assert found
    return pytest.mark.parametrize("case", found, ids=[case["name"] for case in found])


@cases(lambda name, type: name not in {*NOT_IN_PYTHON, *OF_ROWS, "permutation"} and type[0] != "[")
def test_each_case_has_its_values_and_its_digest(case):
    method, parameters, others = call_of(case)
    if method == "poisson" and parameters[0] > 9.223372e18:
        pytest.skip("NumPy's counts are int64")
    rng = generator(case["key"])
    counters = [number(value["counter"]) for value in case["values"]]
    expected = [number(value["bits"]) for value in case["values"]]
    draw = getattr(rng.at(counters), method)
    assert bits_of(draw(*parameters, **others)) == expected
    if method != "choice":
        # With parameters for each value, and enough values for the vector kernels.
        each = [[parameter] * len(counters) * 20 for parameter in parameters]
        assert bits_of(getattr(rng.at(counters * 20), method)(*each, **others)) == expected * 20
    values = getattr(rng, method)(*parameters, size=DIGESTED, **others)
    assert digest(bits_of(values)) == number(case["digest"])


@cases(lambda name, _: True, mapped=True)
def test_a_case_with_another_scale_has_its_values_but_for_rounding(case):
    method, parameters, others = call_of(case)
    given = {name: number(text) for name, text in case["parameters"].items()}
    counters = [number(value["counter"]) for value in case["values"]]
    values = getattr(generator(case["key"]).at(counters), method)(*parameters, **others)
    expected = np.array([float(value["value"]) for value in case["values"]])
    with np.errstate(divide="ignore", over="ignore"):
        standard = 1 / values if method == "power" else values
        found = given.get("location", 0) + given["scale"] * standard
    rounding, is_finite = 8 * np.finfo(values.dtype).eps, np.isfinite(found)
    assert is_finite.sum() > len(found) / 2
    near = rounding * abs(given.get("location", 0))
    np.testing.assert_allclose(found[is_finite], expected[is_finite], rounding, near)


@cases(lambda name, _: name in OF_ROWS)
def test_each_case_of_rows_has_its_values_and_its_digest(case):
    method, type = case["distribution"], case["type"].strip("[")[:3]
    parameters = [
        number(each) if isinstance(each, str) else list(map(float, each))
        for each in case["parameters"].values()
    ]
    if method == "multinomial" and abs(math.fsum(parameters[1]) - 1) > 1e-12:
        pytest.skip("NumPy's last probability is what the others leave")
    rng, dtype = generator(case["key"]), KINDS[type[0]] + type[1:]
    counters = [number(value["counter"]) for value in case["values"]]
    for each in (parameters, [[parameter] * len(counters) for parameter in parameters]):
        rows = getattr(rng.at(counters), method)(*each, dtype=dtype)
        assert [digest(bits_of(row)) for row in rows] == [number(v["bits"]) for v in case["values"]]
    if method == "unit_sphere":
        all_bits = map(digest, bits_of(rng.unit_sphere(DIGESTED, dtype=dtype)))
    else:
        rows = getattr(rng, method)(*parameters, -(-DIGESTED // rows.shape[1]), dtype=dtype)
        all_bits = bits_of(rows.ravel()[:DIGESTED])
    assert digest(all_bits) == number(case["digest"])


@cases(lambda name, _: name == "permutation")
def test_each_permutation_has_its_values_and_its_digest(case):
    n = number(case["parameters"]["n"])
    for value in case["values"]:
        epoch, place = divmod(number(value["counter"]), n)
        # A shuffle that would pass the last counter starts at 0 instead.
        if (epoch + 1) * n <= 2**64:
            order = generator(case["key"], epoch * n).lazy.permutation(n)
            assert order[place] == number(value["bits"]) and order.index(order[place]) == place
    rng = generator(case["key"])
    if n > DIGESTED:
        values = rng.lazy.permutation(n)[:DIGESTED]
    else:
        values = np.concatenate([rng.permutation(n) for _ in range(-(-DIGESTED // n))])
    assert digest(bits_of(values[:DIGESTED])) == number(case["digest"])


def test_words():
    assert VECTORS["words"]
    for word in VECTORS["words"]:
        bits = generator(word["key"], number(word["counter"])).bit_generator
        assert bits.random_raw() == number(word["squares64"])
        assert bits.advance(-1).ctypes.next_uint32(bits.ctypes.state) == number(word["squares32"])


def test_keys():
    roots = [each for each in VECTORS["derived_keys"] if number(each["index"]) == 0]
    assert roots and VECTORS["child_keys"] and VECTORS["named_keys"]
    for each in roots:
        seed = number(each["seed"])
        assert sq.default_rng(seed).bit_generator.key == sq.Squares(seed).key == number(each["key"])
    for each in VECTORS["child_keys"] + VECTORS["named_keys"]:
        step = each["name"] if "name" in each else number(each["index"])
        assert generator(each["parent"]).child(step).bit_generator.key == number(each["key"])
    root = sq.default_rng(42)
    tree = (root.child(n**4, "ab" * (n % 20)).bit_generator.key for n in range(10_000))
    assert digest(tree) == number(VECTORS["key_digests"]["tree"])
