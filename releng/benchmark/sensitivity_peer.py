"""Prints OpenTURNS's side of the tables in docs/designs.md and docs/sensitivity.md, on one thread.

The argument is the folder that Sensitivity.java has filled, so that both fit the same rows.
"""
import os
import sys
import time
from pathlib import Path

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", OPENTURNS_NUM_THREADS="1")
import numpy as np
import openturns as ot
from scipy.spatial.distance import pdist

FITS = 5
A = np.array([0, 1, 4.5, 9, 99, 99, 99, 99])
POWERS = np.array([3, 1, 2, -1])


def of_product(squares):
    whole = np.prod(1 + squares)
    return np.r_[squares, squares * whole / (1 + squares)] / (whole - 1)


MODELS = {
    "ishigami": (
        [ot.Uniform(-np.pi, np.pi)] * 3,
        "sin(x0) + 7*sin(x1)^2 + 0.1*x2^4*sin(x0)",
        np.array([0.313905, 0.442411, 0, 0.557589, 0.442411, 0.243684]),
    ),
    "g-function": (
        [ot.Uniform(0, 1)] * 8,
        "*".join(f"(abs(4*x{i} - 2) + {a})/{1 + a}" for i, a in enumerate(A)),
        of_product(1 / (3 * (1 + A) ** 2)),
    ),
    "lognormals": (
        [ot.LogNormalMuSigma(1, 0.15).getDistribution()] * 4,
        "x0^3*x1*x2^2/x3",
        of_product(1.0225 ** POWERS**2 - 1),
    ),
}


def timed(work):
    start = time.process_time()
    return work(), time.process_time() - start


def show(label, *values):
    print(f"| {label} |" + "".join(f" {value:.3g} |" for value in values), flush=True)


def maximin(rows, axes):
    cube = ot.LHSExperiment(ot.JointDistribution([ot.Uniform(0, 1)] * axes), rows, True, True)
    search = ot.SimulatedAnnealingLHS(cube, ot.SpaceFillingPhiP(), ot.GeometricProfile())
    runs = [timed(search.generate) for _ in range(FITS)]
    show(f"{rows} | {axes}", *np.median([(pdist(x).min(), seconds) for x, seconds in runs], axis=0))


def sobol(name, samples, design, seeds=20):
    laws, formula, truth = MODELS[name]
    model = ot.SymbolicFunction([f"x{i}" for i in range(len(laws))], [formula])
    ot.ResourceMap.SetAsString("SobolIndicesExperiment-SamplingMethod", design)

    def run():
        x = ot.SobolIndicesExperiment(ot.JointDistribution(laws), samples).generate()
        found = ot.SaltelliSensitivityAlgorithm(x, model(x), samples)
        return np.r_[found.getFirstOrderIndices(), found.getTotalOrderIndices()] - truth

    errors, seconds = timed(lambda: np.array([run() for _ in range(seeds)]))
    show(f"{name} | {samples} | {design}", np.sqrt(np.mean(errors**2)), seconds / seeds)


def chaos(laws, data, test):
    """The least true error over the degrees and q-norms, which flatters the peer, and the time."""
    families = [ot.StandardDistributionPolynomialFactory(law) for law in laws]
    selection = ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut())
    best, total = np.inf, 0
    for q in (0.5, 0.75, 1):
        order = ot.HyperbolicAnisotropicEnumerateFunction(len(laws), q)
        basis = ot.OrthogonalProductPolynomialFactory(families, order)
        own, setbacks = np.inf, 0
        for degree in range(1, 16):
            size = order.getBasisSizeFromTotalDegree(degree)
            if size > 5000 or setbacks == 3:
                break
            fit = ot.FunctionalChaosAlgorithm(
                data[:, :-1], data[:, -1:], ot.JointDistribution(laws),
                ot.FixedStrategy(basis, size), ot.LeastSquaresStrategy(selection))
            total += timed(fit.run)[1]
            predicted = np.ravel(fit.getResult().getMetaModel()(test[:, :-1]))
            error = np.mean((predicted - test[:, -1]) ** 2) / np.var(test[:, -1])
            setbacks = 0 if error < 0.9 * own else setbacks + 1
            own = min(own, error)
        best = min(best, own)
    return best, total


def main(folder):
    ot.Log.Show(ot.Log.NONE)
    print("OpenTURNS", ot.__version__)
    for size in ((20, 2), (100, 5), (200, 10), (1000, 5)):
        maximin(*size)
    for name in MODELS:
        for samples in (1024, 16384):
            sobol(name, samples, "MonteCarlo")
            sobol(name, samples, "QMC", seeds=3)
    for name, (laws, _, _) in MODELS.items():
        test = np.loadtxt(folder / f"{name}_test.csv", delimiter=",").T
        for rows in (100, 400) if name == "g-function" else (50, 100, 200):
            files = [folder / f"{name}_{rows}_{seed}.csv" for seed in range(FITS)]
            found = [chaos(laws, np.loadtxt(file, delimiter=",").T, test) for file in files]
            show(f"{name} | {rows}", *np.median(found, axis=0))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
