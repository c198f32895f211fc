"""Works out the statistics that the tests expect on samples/labelled, with none of FinDsl's code.

Needs Debian's python3-statsmodels, python3-sklearn and r-cran-proc. Run it from the root of the checkout.
"""
import subprocess

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import optimize, stats
from sklearn.metrics import brier_score_loss

firms = pd.read_csv("samples/labelled/companies.csv")
failed = firms.failed.to_numpy()
survived = 1 - failed
ratios = {
    "roa": firms.net_profit / firms.total_assets,
    "equity_ratio": firms.equity / firms.total_assets,
    "receivable_days": firms.short_term_receivables * 365 / firms.sales,
}

print("Scorecard, on the bins that fit chose")
cuts = {
    "roa": [-0.06, -0.032, -0.015, 0.022, 0.032, 0.071, 0.108],
    "equity_ratio": [0.16, 0.227, 0.276, 0.425, 0.543, 0.595],
    "receivable_days": [30, 39, 82, 103],
}
evidence = {}
for name, bounds in cuts.items():
    bins = np.searchsorted(bounds, ratios[name], side="right")
    good, bad = np.bincount(bins, survived) / survived.sum(), np.bincount(bins, failed) / failed.sum()
    evidence[name] = np.log(good / bad)[bins]
    print(" ", name, "information value", ((good - bad) * np.log(good / bad)).sum())
card = sm.Logit(survived, sm.add_constant(pd.DataFrame(evidence))).fit(disp=False)
print("  weights", card.params.to_numpy()[1:], "errors", card.bse.to_numpy()[1:])

print("Curves, through the points that fit chose, one of which it then trimmed")
points = {
    "roa": [-0.13, -0.08, -0.037, -0.008, 0.0138, 0.032, 0.059, 0.08, 0.114, 0.146, 0.22],
    "equity_ratio": [0, 0.13, 0.219, 0.3, 0.37, 0.425, 0.48, 0.573, 0.665, 0.79, 0.87],
}
ramps = np.hstack([np.clip((ratios[name].to_numpy()[:, None] - at[:-1]) / np.diff(at), 0, 1) for name, at in points.items()])
loss = lambda b: np.logaddexp(0, (1 - 2 * survived) * (b[0] + ramps @ b[1:])).sum() + 10 * (b[1:] ** 2).sum() / 2
best = optimize.minimize(loss, np.zeros(21), bounds=[(None, None)] + [(0, None)] * 20, tol=1e-14).x
shapes = []
for part in (slice(0, 10), slice(10, 20)):
    print("  points", np.round(np.cumsum(best[1:][part]) * 20 / np.log(2), 1))
    shapes.append(ramps[:, part] @ best[1:][part])
standard = sm.add_constant(np.column_stack([shape / shape.std() for shape in shapes]))
information = -sm.Logit(survived, standard).hessian([best[0]] + [shape.std() for shape in shapes])
print("  weights", [shape.std() for shape in shapes], "errors", np.sqrt(np.diag(np.linalg.inv(information)))[1:])

print("Logit and discriminant, on the caps that fit chose")
caps = {"roa": (-0.1012, 0.1758), "equity_ratio": (0.0798, 0.8423), "receivable_days": (24.2, 154.3)}
capped = sm.add_constant(pd.DataFrame({name: ratios[name].clip(*cap) for name, cap in caps.items()}))
print("  logit's weights over their errors", sm.Logit(survived, capped).fit(disp=False).tvalues.to_numpy()[1:])
print("  the discriminant's, as a regression has them", sm.OLS(survived, capped).fit().tvalues.to_numpy()[1:])

print("Calibration of pd = logistic(-1 - 12 * roa), and of its zones at roa = 0")
pds = 1 / (1 + np.exp(1 + 12 * ratios["roa"]))
for name, rows in (("all", pds > 0), ("profit", ratios["roa"] >= 0), ("loss", ratios["roa"] < 0)):
    posterior = stats.beta(failed[rows].sum() + 0.5, survived[rows].sum() + 0.5)
    print(" ", name, rows.sum(), failed[rows].sum(), pds[rows].mean(), "Jeffreys", posterior.cdf(pds[rows].mean()), posterior.interval(0.95))
print("  Brier", brier_score_loss(failed, pds))

print("Stability of roa: firms 201 to 400 against the tenths of 1 to 200")
before, now = ratios["roa"][:200], ratios["roa"][200:]
tenths = np.quantile(before, np.arange(1, 10) / 10, method="lower")
a, b = (np.bincount(np.searchsorted(tenths, side), minlength=10) / 200 for side in (before, now))
print("  PSI", stats.entropy(a, b) + stats.entropy(b, a))

print("DeLong: roa against equity_ratio rounded to 0.1, on the firms with sales of 20 million or more")
subprocess.run(["Rscript", "-e", """
    f <- subset(read.csv("samples/labelled/companies.csv"), sales >= 2e7)
    curve <- function(x) pROC::roc(1 - f$failed, x, direction = "<", levels = 0:1)
    test <- pROC::roc.test(curve(f$net_profit / f$total_assets), curve(round(f$equity / f$total_assets, 1)), method = "delong")
    print(c(nrow(f), test$estimate, test$p.value), digits = 12)"""], check=True)
