"""A call of each method that gives a value, or a row, for each counter."""

import numpy as np

FIRST_CALLS = [
    ("random", ()),
    ("standard_normal", ()),
    ("standard_exponential", ()),
    ("standard_gamma", (0.5,)),
    ("normal", (1.0, 2.0)),
    ("truncated_normal", (1.0, 2.0, 4.0, np.inf)),
    ("uniform", (-3, 7)),
    ("exponential", (49.0,)),
    ("integers", (-5, 1000)),
    ("lognormal", (0.5, 0.25)),
    ("gamma", (2.5, 3.0)),
    ("chisquare", (3,)),
    ("beta", (2.0, 5.0)),
    ("poisson", (12.5,)),
    ("binomial", (100, 0.03)),
]
CALLS = [
    *FIRST_CALLS,
    ("standard_t", (3,)),
    ("standard_cauchy", ()),
    ("laplace", (1.0, 2.0)),
    ("logistic", (1.0, 2.0)),
    ("gumbel", (1.0, 2.0)),
    ("weibull", (1.5,)),
    ("rayleigh", (2.0,)),
    ("pareto", (3.0,)),
    ("power", (2.5,)),
    ("triangular", (-3.0, 10.0, 12.0)),
    ("vonmises", (1.0, 4.0)),
    ("wald", (3.0, 2.0)),
    ("f", (5.0, 7.0)),
    ("geometric", (0.25,)),
    ("negative_binomial", (2.5, 0.25)),
    ("hypergeometric", (60, 40, 30)),
    ("zipf", (2.5,)),
    ("noncentral_chisquare", (3.0, 2.0)),
    ("noncentral_f", (3.0, 7.0, 2.0)),
    ("logseries", (0.75,)),
]
ROW_CALLS = [
    ("multinomial", (20, [0.125, 0.5, 0.0, 0.375])),
    ("multinomial", (1, [0.25, 0.75])),
    ("dirichlet", ([0.5, 2.0, 7.0],)),
    ("unit_sphere", ()),
    ("multivariate_normal", ([1.0, -1.0, 0.0], [[2, 1, 0], [1, 2, 1], [0, 1, 3]])),
    ("multivariate_hypergeometric", ([30, 0, 50, 20], 40)),
]


def varied(first, steps):
    """Other first parameters that are as good, for whole steps from 0 to 9."""
    return first / (1 + steps) if 0 < first < 1 else first + steps
