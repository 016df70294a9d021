"""The Python side of `uncertainty.rs`. It reads the name of a job from each line of its input, does
the job for a few milliseconds, and prints the CPU seconds for one call and the resulting uncertainty.
"""

import sys
import time

import GTC
import uncertainties
from uncertainties import umath

PACKAGES = {
    "uncertainties": (uncertainties.ufloat, umath, lambda x: x.std_dev, sum),
    "GTC": (GTC.ureal, GTC, GTC.uncertainty, None),
}


def formula(number, math, uncertainty, _):
    v, i, phi, r = number(5.0, 0.003), number(0.02, 1e-5), number(1.04, 7e-4), number(10.0, 0.1)
    z = v / i
    real, imaginary = z * math.cos(phi) - r, z * math.sin(phi)
    return uncertainty(math.sqrt(real * real + imaginary * imaginary))


def total(number, _, uncertainty, add):
    return uncertainty((add or in_pairs)([number(1.0 + index, 0.5) for index in range(100_000)]))


def in_pairs(terms):
    """GTC copies its inputs at each addition, so `sum` would take it quadratic time."""
    while len(terms) > 1:
        terms = [a + b for a, b in zip(terms[::2], terms[1::2])] + terms[len(terms) // 2 * 2 :]
    return terms[0]


for line in sys.stdin:
    job, package = line.split()
    job, calls = {"formula": (formula, 50), "sum": (total, 1)}[job]
    start = time.process_time()
    for _ in range(calls):
        result = job(*PACKAGES[package])
    print((time.process_time() - start) / calls, result, flush=True)
