"""Writes the expected values of DistributionContractTest. Run it with Python 3 and mpmath."""

from pathlib import Path

import mpmath as mp

mp.mp.dps = 90
INF = mp.inf
TAILS = [1e-25, 1e-15, 1e-8, 1e-3, 0.05, 0.5]
HEADER = f"""# Made by make_reference.py with mpmath {mp.__version__} at {mp.mp.dps} digits, from the textbook forms of each law.
# Quantiles are found by bracketing the root, and moments by quadrature of the density.
# A law:  text | mean | sd
# A row:  tail, p, u(p), quantile, dx/du there; then, at the quantile rounded to a double: cdf, survival, density, u
"""


# Each law is (cdf, survival, density, least value, greatest value).
def normal(mean, sd):
    return (
        lambda x: mp.ncdf(x, mean, sd),
        lambda x: mp.ncdf(-x, -mean, sd),
        lambda x: mp.npdf(x, mean, sd),
        -INF,
        INF,
    )


def lognormal(mu, sigma):
    cdf, sf, pdf, _, _ = normal(mu, sigma)
    return lambda x: cdf(mp.log(x)), lambda x: sf(mp.log(x)), lambda x: pdf(mp.log(x)) / x, 0, INF


def decay(t):
    return mp.exp(-t) if t < 1e6 else mp.mpf(0)


def gev(location, scale, shape):
    def t(x):
        z = (x - location) / scale
        return mp.exp(-z) if shape == 0 else abs(1 + shape * z) ** (-1 / shape)

    return (
        lambda x: decay(t(x)),
        lambda x: -mp.expm1(-min(t(x), 1e6)),
        lambda x: t(x) ** (shape + 1) * decay(t(x)) / scale,
        location - scale / shape if shape > 0 else -INF,
        location - scale / shape if shape < 0 else INF,
    )


def gumbel(location, scale):
    return gev(location, scale, 0)


def weibull(shape, scale, location=0):
    def h(x):
        return ((x - location) / scale) ** shape

    return (
        lambda x: -mp.expm1(-min(h(x), 1e6)),
        lambda x: decay(h(x)),
        lambda x: shape * h(x) / (x - location) * decay(h(x)),
        location,
        INF,
    )


def exponential(rate, location=0):
    return weibull(1, 1 / rate, location)


def rayleigh(scale, location=0):
    return weibull(2, scale * mp.sqrt(2), location)


def uniform(min, max):
    width = max - min
    return lambda x: (x - min) / width, lambda x: (max - x) / width, lambda x: 1 / width, min, max


def gamma(shape, scale):
    return (
        lambda x: mp.gammainc(shape, 0, x / scale, regularized=True),
        lambda x: mp.gammainc(shape, x / scale, INF, regularized=True),
        lambda x: (x / scale) ** shape * mp.exp(-x / scale) / (x * mp.gamma(shape)),
        0,
        INF,
    )


def beta(alpha, beta, min=0, max=1):
    width = mp.mpf(max - min)
    size = mp.beta(alpha, beta) * width ** (alpha + beta - 1)
    return (
        lambda x: mp.betainc(alpha, beta, 0, (x - min) / width, regularized=True),
        lambda x: mp.betainc(beta, alpha, 0, (max - x) / width, regularized=True),
        lambda x: (x - min) ** (alpha - 1) * (max - x) ** (beta - 1) / size,
        min,
        max,
    )


def truncate(law, lower, upper):
    cdf, sf, pdf, least, most = law
    lower, upper = max(lower, least), min(upper, most)
    below = {least: 0, most: 1}
    above = {least: 1, most: 0}

    def between(a, b):
        if a not in below and cdf(a) > 0.5 or b == most:
            return (above[a] if a in above else sf(a)) - (above[b] if b in above else sf(b))
        return (below[b] if b in below else cdf(b)) - (below[a] if a in below else cdf(a))

    mass = between(lower, upper)
    return (
        lambda x: between(lower, x) / mass,
        lambda x: between(x, upper) / mass,
        lambda x: pdf(x) / mass,
        lower,
        upper,
    )


def spread_out(least, most):
    """A rising map of the real line onto the support, which resolves both of its ends."""
    if least == -INF:
        return mp.sinh if most == INF else lambda t: most - mp.exp(-t)
    if most == INF:
        return lambda t: least + mp.exp(t)
    return lambda t: least + (most - least) / (1 + mp.exp(-t)) if t < 0 else most - (most - least) / (1 + mp.exp(t))


def quantile(law, lower_tail, p):
    cdf, sf, _, least, most = law
    place = spread_out(least, most)

    def passed(t):
        x = place(t)
        if not least < x < most:
            return x >= most
        return cdf(x) > p if lower_tail else sf(x) < p

    low, high = mp.mpf(-1), mp.mpf(1)
    while passed(low):
        low -= max(1, abs(low) / 4)
    while not passed(high):
        high += max(1, high / 4)
    for _ in range(90):
        middle = (low + high) / 2
        low, high = (low, middle) if passed(middle) else (middle, high)
    return place(high)


def standard(below, above):
    tail = min(below, above)
    if tail == 0:
        size = INF
    else:
        size = mp.findroot(lambda u: mp.log(mp.ncdf(-u) / tail), mp.sqrt(-2 * mp.log(2 * tail)))
    return size if below > above else -size


def moments(law, knots, heavy):
    """`heavy` is the shape of a GEV law with no upper end, whose moments need not exist."""
    _, _, pdf, least, most = law
    points = [least, *sorted(set(knots)), most]

    def expectation(term):
        def weighted(x):
            return term(x) * pdf(x) if least < x < most else 0

        if not heavy:
            return mp.quad(weighted, points, maxdegree=6)
        far = mp.quad(lambda t: weighted(mp.exp(t)) * mp.exp(t), [mp.log(points[-2]), 100, 1000, 10_000], maxdegree=6)
        return mp.quad(weighted, points[:-1], maxdegree=6) + far

    if heavy >= 1:
        return INF, INF
    mean = expectation(lambda x: x)
    return mean, INF if heavy >= 0.5 else mp.sqrt(expectation(lambda x: (x - mean) ** 2))


def text(value):
    return repr(float(value)).replace("inf", "Infinity")


def section(family, lower=-INF, upper=INF, **arguments):
    law = family(**{name: mp.mpf(value) for name, value in arguments.items()})
    if (lower, upper) != (-INF, INF):
        law = truncate(law, mp.mpf(lower), mp.mpf(upper))
    cdf, sf, pdf, least, most = law
    rows, knots = [], []
    for lower_tail in (True, False):
        for p in map(mp.mpf, TAILS):
            u = standard(p, 1 - p) * (1 if lower_tail else -1)
            exact = quantile(law, lower_tail, p)
            knots.append(exact)
            x = mp.mpf(float(exact))
            row = [p, u, exact, mp.npdf(u) / pdf(exact)]
            if least < x < most:
                row += [cdf(x), sf(x), pdf(x), standard(cdf(x), sf(x))]
            rows.append(", ".join(["lower" if lower_tail else "upper", *map(text, row)]))
    heavy = max(arguments["shape"], 0) if family is gev and upper == INF else 0
    mean, sd = moments(law, knots, heavy if heavy > 0.01 else 0)
    named = {**arguments, "lower": lower, "upper": upper}
    call = ", ".join(f"{name}={value}" for name, value in named.items() if mp.isfinite(value))
    return "\n".join([f"{family.__name__}({call}) | {text(mean)} | {text(sd)}", *rows])


def write(name, sections):
    path = Path(__file__).parent / "src/org/leeway/probability" / name
    path.write_text(HEADER + "\n" + "\n\n".join(sections) + "\n")


write(
    "whole-laws.txt",
    [
        section(normal, mean=0, sd=1),
        section(normal, mean=355e6, sd=2e7),
        section(lognormal, mu=19.7, sigma=0.05),
        section(lognormal, mu=-1, sigma=1.5),
        section(gumbel, location=10, scale=2),
        section(gev, location=10, scale=2, shape=0.2),
        section(gev, location=10, scale=2, shape=-0.3),
        section(gev, location=-2, scale=1, shape=-0.5),
        section(gev, location=0, scale=1, shape=1e-9),
        section(gev, location=0, scale=1, shape=-0.019),
        section(gev, location=0, scale=1, shape=0.7),
        section(gev, location=0, scale=1, shape=1.5),
        section(weibull, shape=2.1, scale=11),
        section(weibull, shape=0.5, scale=3),
        section(weibull, shape=120, scale=1),
        section(weibull, shape=1.471, scale=2.776, location=0.8888),
        section(uniform, min=0, max=7),
        section(uniform, min=-3, max=0),
        section(exponential, rate=0.25),
        section(exponential, rate=2, location=-1),
        section(rayleigh, scale=8),
        section(gamma, shape=0.2, scale=3),
        section(gamma, shape=4.5, scale=0.01),
        section(gamma, shape=400, scale=1),
        section(beta, alpha=2, beta=5),
        section(beta, alpha=0.5, beta=0.6, min=-4, max=0),
        section(beta, alpha=30, beta=1.5, min=10, max=25),
        section(beta, alpha=200, beta=300),
    ],
)
write(
    "truncated-laws.txt",
    [
        section(normal, mean=0, sd=1, lower=0),
        section(normal, mean=1, sd=0.5, lower=0, upper=1.5),
        section(normal, mean=-12, sd=1, lower=0),
        section(normal, mean=0, sd=1, lower=30, upper=31),
        section(normal, mean=0, sd=1, upper=-20),
        section(normal, mean=1, sd=1, lower=0, upper=1e-9),
        section(lognormal, mu=0, sigma=1, lower=0.5, upper=1000),
        section(gumbel, location=-200, scale=2, lower=0),
        section(gumbel, location=10, scale=2, upper=3),
        section(gev, location=0, scale=1, shape=0.49, lower=0),
        section(gev, location=0, scale=1, shape=0.7, lower=1),
        section(gev, location=0, scale=1, shape=1.5, upper=100),
        section(weibull, shape=2, scale=10, lower=3, upper=25),
        section(weibull, shape=0.7, scale=1, upper=2),
        section(uniform, min=-1, max=4, lower=0, upper=9),
        section(exponential, rate=1, lower=100),
        section(rayleigh, scale=1, lower=1e-6),
        section(gamma, shape=3, scale=1, lower=80),
        section(beta, alpha=2, beta=3, min=-1, max=1, upper=0),
    ],
)
