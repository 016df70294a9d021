"""Prints random measurement models, and the results that GTC finds for them.

Each line is a word and its numbers. Most add one value to the model, and later lines name values
by their index. `main.rs` replays the lines.
"""

import itertools
import math
import random

import GTC as g
from GTC import type_a

MODELS, STEPS = 600, 14


def anywhere(*_):
    return True


def positive(x):
    return x > 0.05


def inside(x):
    return abs(x) < 0.95


def small(x):
    return abs(x) < 4


def rem(a, b):
    return a - math.trunc(a.x / b.x) * b


# Each has its formula, and the values at which that is well conditioned.
OPERATIONS = {
    "neg": (lambda x: -x, anywhere),
    "abs": (lambda x: x if x.x > 0 else -x, anywhere),
    "sqrt": (g.sqrt, positive),
    "cbrt": (lambda x: x ** (1 / 3) if x.x > 0 else -((-x) ** (1 / 3)), anywhere),
    "powf": (lambda x: x**1.7, positive),
    "powi": (lambda x: 1 / (x * x * x), anywhere),
    "exp": (g.exp, small),
    "exp_m1": (lambda x: g.exp(x) - 1, small),
    "exp2": (lambda x: 2**x, small),
    "exp10": (lambda x: 10**x, small),
    "ln": (g.log, positive),
    "ln_1p": (lambda x: g.log(1 + x), lambda x: x > -0.9),
    "log2": (lambda x: g.log(x) / math.log(2), positive),
    "log10": (g.log10, positive),
    "sin": (g.sin, anywhere),
    "cos": (g.cos, anywhere),
    "tan": (g.tan, anywhere),
    "asin": (g.asin, inside),
    "acos": (g.acos, inside),
    "atan": (g.atan, anywhere),
    "sinh": (g.sinh, small),
    "cosh": (g.cosh, small),
    "tanh": (g.tanh, small),
    "asinh": (g.asinh, anywhere),
    "acosh": (g.acosh, lambda x: x > 1.05),
    "atanh": (g.atanh, inside),
    "sin_of_degrees": (lambda x: g.sin(x * math.pi / 180), anywhere),
    "fahrenheit": (lambda x: x * 1.8 + 32, anywhere),
    "milliwatts": (lambda x: 10 ** (x / 10), anywhere),
    "level": (lambda x: 10 * g.log10(x), positive),
    "add": (lambda a, b: a + b, anywhere),
    "sub": (lambda a, b: a - b, anywhere),
    "mul": (lambda a, b: a * b, anywhere),
    "div": (lambda a, b: a / b, anywhere),
    "rem": (rem, lambda a, b: 0.02 < abs(a / b) % 1 < 0.98),
    "hypot": (lambda a, b: g.sqrt(a * a + b * b), anywhere),
    "atan2": (g.atan2, anywhere),
    "meters_plus_feet": (lambda a, b: a + b * 0.3048, anywhere),
    "mul_add": (lambda a, b, c: a * b + c, anywhere),
    "sum": (lambda a, b, c: a + b + c, anywhere),
}


def emit(word, *numbers):
    print(word, *(repr(float(number)) for number in numbers))


def add_inputs(values):
    for _ in range(random.randint(1, 3)):
        x, u = random.uniform(-3, 3), random.uniform(0.001, 0.1)
        freedom = random.choice([math.inf, random.randint(2, 40)])
        emit("input", x, u, freedom)
        values.append(g.ureal(x, u, freedom))


def add_correlated(values):
    """The cosines between random directions are always a valid matrix of correlations."""
    first, directions = len(values), []
    for _ in range(random.randint(2, 5)):
        x, u = random.uniform(-3, 3), random.uniform(0.001, 0.1)
        emit("input", x, u, math.inf)
        values.append(g.ureal(x, u, independent=False))
        direction = [random.gauss(0, 1) for _ in range(3)]
        directions.append([part / math.hypot(*direction) for part in direction])
    for (i, a), (j, b) in itertools.combinations(enumerate(directions, first), 2):
        r = sum(x * y for x, y in zip(a, b))
        emit("correlate", i, j, r)
        g.set_correlation(r, values[i], values[j])


def add_trials(values):
    first, drift = len(values), [random.gauss(0, 0.05) for _ in range(random.randint(3, 9))]
    series = []
    for _ in range(random.randint(2, 3)):
        mean, coupling = random.uniform(-3, 3), random.uniform(-2, 2)
        series.append([mean + coupling * step + random.gauss(0, 0.05) for step in drift])
        emit("trials", *series[-1])
    values.extend(type_a.multi_estimate_real(series))
    for i, j in itertools.combinations(range(first, len(values)), 2):
        emit("correlate_trials", i, j)


def add_line(values):
    xs = [random.uniform(-3, 3) for _ in range(random.randint(3, 9))]
    slope, at = random.uniform(-2, 2), random.uniform(-3, 3)
    ys = [1 + slope * x + random.gauss(0, 0.05) for x in xs]
    emit("line", at, *xs, *ys)
    fit = type_a.line_fit(xs, ys)
    values.extend([fit.slope, fit.intercept + fit.slope * at])


def add_step(values):
    """Adds a random operation, whose operands are often the latest results."""
    while True:
        names = list(OPERATIONS)
        name = random.choice(random.choice([names, names[names.index("add") :]]))
        formula, is_allowed = OPERATIONS[name]
        count = formula.__code__.co_argcount
        places = [random.choice([len(values) - 1, *[random.randrange(len(values))] * 2]) for _ in range(count)]
        operands = [values[place] for place in places]
        if all(abs(it.x) > 0.01 for it in operands) and is_allowed(*(it.x for it in operands)):
            result = formula(*operands)
            if abs(result.x) < 100:
                emit(name, *places)
                values.append(result)
                return


def main():
    random.seed(100)
    for _ in range(MODELS):
        emit("model")
        exact = random.uniform(0.5, 2)
        emit("exact", exact)
        values = [g.constant(exact)]
        add_inputs(values)
        for add in [add_correlated, add_trials, add_line]:
            if random.random() < 0.5:
                add(values)
        for _ in range(STEPS):
            add_step(values)
        for place, value in enumerate(values):
            emit("expect", place, value.x, value.u, value.df)
        for _ in range(4):
            i, j = random.sample(range(len(values)), 2)
            if min(values[i].u, values[j].u) > 1e-6:
                emit("expect_correlation", i, j, g.get_correlation(values[i], values[j]))


main()
