"""Fits the `relaxation` of the creeping presets in src/document/materials/presets.ts. Needs numpy and scipy.

A chain of Kelvin units is fitted to the creep coefficient, and turned exactly into shares of E with their times.
"""
import numpy as np
from numpy.polynomial import Polynomial
from scipy.optimize import nnls

DAY = 86400


def concrete(days, fcm=38, humidity=70, h0=200, loaded=28):
    """EN 1992-1-1:2004 Annex B. Its coefficient refers to 1.05 Ecm."""
    a1, a2, a3 = (35 / fcm) ** np.array([0.7, 0.2, 0.5])
    notional = (1 + (1 - humidity / 100) / (0.1 * h0 ** (1 / 3)) * a1) * a2 * 16.8 / fcm**0.5 / (0.1 + loaded**0.2)
    beta = min(1.5 * (1 + (0.012 * humidity) ** 18) * h0 + 250 * a3, 1500 * a3)
    return notional / 1.05 * (days / (beta + days)) ** 0.3


def timber(days, kdef=0.6):
    return kdef * (days / (50 * 365.25)) ** 0.2


for name, creep, retardations in [
    ("concrete", concrete, [0.1, 2, 20, 150, 1200]),
    ("timber", timber, [0.1, 3, 60, 800, 12000]),
]:
    days = np.geomspace(1, 50 * 365.25, 200)
    taus = np.array(retardations, float)
    units = 1 - np.exp(-days[:, None] / taus)
    amounts, _ = nnls(units / (1 + creep(days))[:, None], creep(days) / (1 + creep(days)))
    # s·J(s) = 1 + Σ a/(1 + sτ) is the reciprocal of s·E(s), whose poles are at −1/time.
    below = np.prod([Polynomial([1, tau]) for tau in taus])
    above = below + sum(a * (below // Polynomial([1, tau])) for a, tau in zip(amounts, taus))
    poles = np.sort(above.roots().real)
    shares = below(poles) / (poles * above.deriv()(poles))
    print(name, "misfit in strain", np.abs((1 + units @ amounts) / (1 + creep(days)) - 1).max(), "at 30 years", creep(10957.5))
    print([[float(f"{share:.4g}"), float(f"{-DAY / pole:.4g}")] for share, pole in zip(shares, poles)])
