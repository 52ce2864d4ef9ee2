"""A call of each elementwise method."""

import numpy as np

CALLS = [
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
