"""Writes src/org/leeway/rare/hard-problems.json. Needs SciPy.

Each answer is a closed form or a quadrature; none comes from Leeway.
"""
import json
from math import exp, log, pi, sin, sqrt
from pathlib import Path

from scipy import integrate, special, stats

Q, phi = stats.norm.sf, stats.norm.pdf
U = "normal(mean=0,sd=1)"
problems = []


def quad(f, a, b, pieces=80):
    edges = [a + (b - a) * k / pieces for k in range(pieces + 1)]
    return sum(integrate.quad(f, x, y, epsabs=0, epsrel=1e-10)[0] for x, y in zip(edges, edges[1:]))


def either(*chances):
    total = 0
    for p in chances:
        total += p - total * p
    return total


def xs(first, last, term="x{}", join=" + "):
    return "(" + join.join(term.format(i) for i in range(first, last + 1)) + ")"


def add(name, variables, g, pf, correlations=()):
    if isinstance(variables, int):
        variables = [U] * variables
    problems.append({
        "name": name,
        "variables": {f"x{i + 1}": law for i, law in enumerate(variables)},
        "correlations": list(correlations),
        "limit_state": g,
        "pf": float(pf),
    })


# Regions that the slope of g does not lead to.
add("steep-branch", 2, "min(5.5 - x1, 1000*(4.5 + x2))", either(Q(5.5), Q(4.5)))
add("steep-branch-30", 30, f"min(5.5 - {xs(2, 30)}/sqrt(29), 1000*(4.8 + x1))", either(Q(5.5), Q(4.8)))
add("two-dense-branches-40", 40, f"min(5 - {xs(1, 20)}/sqrt(20), 1e4*(5 + {xs(21, 40)}/sqrt(20)))", either(Q(5), Q(5)))
add("slope-turns", 2, "min(if(x1 > 3.5, 4 - x1, 0.85 - 0.1*x1), if(x2 > 2, 0.5 - 0.1*x2, 2.3 - x2))", either(Q(4), Q(5)))
add("false-valley", 2, "min(0.1 + (x1 - 2)^2, 50*(5 + x2))", Q(5))
add("hidden-disc", 2, "min(4.2 - x1, 100*((x1 + 2)^2 + (x2 - 3)^2 - 0.04))", Q(4.2) + stats.ncx2.cdf(0.04, 2, 13))
add("hidden-ball", 3, "min(5 - x3, 20*((x1 - 3)^2 + (x2 - 3)^2 + (x3 + 1)^2 - 0.16))", Q(5) + stats.ncx2.cdf(0.16, 3, 19))
add("hidden-slab-20", 20, f"if(abs(x1 + 4) < 0.01, -1, 4.6 - {xs(2, 20)}/sqrt(19))", either(Q(3.99) - Q(4.01), Q(4.6)))
add("hidden-corner-50", 50, f"if(min(x1, x2) > 3.2, -1, 4.8 - {xs(3, 50)}/sqrt(48))", either(Q(3.2) ** 2, Q(4.8)))
add("oblique-slab-6", 6, f"min(5 - (x1 - x2)/sqrt(2), 300*(abs({xs(1, 6)}/sqrt(6) - 4.2) - 0.01))", either(Q(5), Q(4.19) - Q(4.21)))
add("narrow-wedge", 2, "min(4.5 + x1, 3 - x1 + 200*abs(x2))", Q(4.5) + 2 * quad(lambda t: phi(t) * Q(3 + 200 * t), 0, 0.05))
add("thin-ring", 2, "abs(sqrt(x1^2 + x2^2) - 4) - 0.02", exp(-3.98 ** 2 / 2) - exp(-4.02 ** 2 / 2))
add("minor-branch", 4, "min(5 - (x1 + x2)/sqrt(2), 30*(5.3 - (x3 - x4)/sqrt(2)))", either(Q(5), Q(5.3)))

# Smooth, with one region.
add("parabola", 3, "5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2 - 0.03*x3^2",
    quad(lambda a: phi(a) * quad(lambda b: phi(b) * Q(5 + 0.2 * a * a - 0.03 * b * b), -9, 9, 2), -6, 6, 4))
add("gumbel-load", ["lognormal(mean=520,cov=0.08)", "gumbel(location=150,scale=22)"], "x1 - x2",
    quad(lambda u: phi(u) * stats.gumbel_r.sf(520 / sqrt(1.0064) * exp(sqrt(log(1.0064)) * u), 150, 22), -9, 9))

# Many variables or many regions.
add("linear-200", 200, f"5 - {xs(1, 200)}/sqrt(200)", Q(5))
add("exponential-sum-50", ["exponential(mean=1)"] * 50, f"95 - {xs(1, 50)}", stats.gamma.sf(95, 50))
add("lognormal-product-20", ["lognormal(mean=1,cov=0.2)"] * 20, f"70 - {xs(1, 20, join='*')}", Q((log(70) + 10 * log(1.04)) / sqrt(20 * log(1.04))))
add("weakest-of-40", 40, f"5.2 - max{xs(1, 40, join=', ')}", either(*[Q(5.2)] * 40))
add("parallel-8", 8, f"1 - min{xs(1, 8, join=', ')}", Q(1) ** 8)
add("outside-circle", 2, "30 - x1^2 - x2^2", exp(-15))
add("outside-sphere-10", 10, f"50 - {xs(1, 10, 'x{}^2')}", stats.chi2.sf(50, 10))
add("outside-sphere-60", 60, f"130 - {xs(1, 60, 'x{}^2')}", stats.chi2.sf(130, 60))
add("concave-15", 15, f"7 - x1 - 0.1*{xs(2, 15, 'x{}^2')}", quad(lambda s: stats.chi2.pdf(s, 14) * Q(7 - 0.1 * s), 0, 200))
add("convex-25", 25, f"2 - x1 + 0.2*{xs(2, 25, 'x{}^2')}", quad(lambda s: stats.chi2.pdf(s, 24) * Q(2 + 0.2 * s), 0, 100))
add("ripples", 2, "5 - x2 + sin(5*x1)", quad(lambda t: phi(t) * Q(5 + sin(5 * t)), -8, 8))
add("eight-corners", 3, "25 - abs(x1*x2*x3)", 4 * quad(lambda z: special.k0(z) / pi * Q(25 / z), 0.5, 60))

# Jumps, plateaus and discrete variables.
add("pass-or-fail", 3, "if(x1 + x2 + x3 > 8, -1, 1)", Q(8 / sqrt(3)))
add("staircase", 2, "6.5 - floor(x1 + x2)", Q(7 / sqrt(2)))
add("jump", 2, "if(x1 > 3, 3.5 - x2, 6 - x2)", Q(3) * Q(3.5) + Q(-3) * Q(6))
add("rare-fault", ["bernoulli(p=1e-4)", U], "5.5 - 3*x1 - x2", 1e-4 * Q(2.5) + (1 - 1e-4) * Q(5.5))
add("four-of-ten", ["bernoulli(p=0.01)"] * 10, f"3.5 - {xs(1, 10)}", stats.binom.sf(3, 10, 0.01))

# The median point fails.
add("mostly-failing", 2, "x1 + x2 - 3", Q(-3 / sqrt(2)))
add("inside-sphere-30", 30, f"{xs(1, 30, 'x{}^2')} - 6", stats.chi2.cdf(6, 30))
add("resonance", ["normal(mean=0.3,sd=0.02)"], "abs(x1 - 0.3) - 2e-7", 1 - 2 * Q(1e-5))

# Dependence, bounds and far tails.
add("correlated", ["normal(mean=10,sd=1)", "normal(mean=4,sd=1.2)"], "x1 - x2", Q(6 / sqrt(1 + 1.44 - 1.2)), [["x1", "x2", 0.5]])
add("correlated-lognormal", ["lognormal(mean=5,cov=0.2)", "lognormal(mean=0.6,cov=0.3)"], "x1 - x2",
    Q((log(5 / 0.6) - log(1.04 / 1.09) / 2) / sqrt(log(1.04 * 1.09) - 2 * log(1 - 0.4 * 0.06))), [["x1", "x2", -0.4]])
add("conditional", ["weibull(shape=2,scale=10)", "normal(mean=0.2*x1,sd=0.1 + 0.03*x1)"], "11 - x2",
    quad(lambda v: stats.weibull_min.pdf(v, 2, scale=10) * Q((11 - 0.2 * v) / (0.1 + 0.03 * v)), 0, 80))
add("uniform-corner", ["uniform(min=0,max=1)"] * 4, f"{xs(1, 4)} - 0.05", 0.05 ** 4 / 24)
add("linear-1e-20", 10, f"9.3 - {xs(1, 10)}/sqrt(10)", Q(9.3))
add("two-sided-1e-20", 3, "min(9.3 - x1, 100*(9.25 + (x2 + x3)/sqrt(2)))", either(Q(9.3), Q(9.25)))
add("weibull-1e-25", ["weibull(shape=2,scale=1)"], "7.6 - x1", exp(-7.6 ** 2))

lines = ",\n".join(json.dumps(problem) for problem in problems)
(Path(__file__).parent / "src/org/leeway/rare/hard-problems.json").write_text(f"[\n{lines}\n]\n")
