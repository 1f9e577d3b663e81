"""From a pandas frame to exact proxies: python3 proxies.py parties.csv"""

import os
import sys
from fractions import Fraction

import pandas as pd
import requests

SERVICE = os.environ.get("PROXYLINE_URL", "http://localhost:8080")


def solve(parties: pd.DataFrame, theta: Fraction) -> dict[Fraction, list[str]]:
    """The fewest proxies, each with the names of its favourite party."""
    parties = parties.dropna(subset=["position"])
    request = {
        # As text, so that a single-precision 0.35 stays 0.35.
        "candidates": [str(x) for x in parties["position"].to_numpy()],
        "candidateNames": [str(name) for name in parties["party"]],
        "theta": str(theta),
    }
    reply = requests.post(f"{SERVICE}/api/v1/solve", json=request, timeout=60)
    if not reply.ok:
        raise ValueError(reply.json()["detail"])
    return {
        Fraction(proxy["position"]["exact"]): proxy["favorite"]["names"]
        for proxy in reply.json()["proxies"]
    }


if __name__ == "__main__":
    file = sys.argv[1]
    frame = pd.read_stata(file) if file.endswith(".dta") else pd.read_csv(file)
    for position, names in solve(frame, Fraction(1, 3)).items():
        print(position, *names)
