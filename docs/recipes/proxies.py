"""From pandas frames to exact proxies: python3 proxies.py parties.csv [voters.csv SEATS]"""

import os
import sys
from fractions import Fraction

import pandas as pd
import requests

SERVICE = os.environ.get("PROXYLINE_URL", "http://localhost:8080")


def read(file: str) -> pd.DataFrame:
    frame = pd.read_stata(file) if file.endswith(".dta") else pd.read_csv(file)
    return frame.dropna(subset=["position"])


def texts(frame: pd.DataFrame, column: str) -> list[str]:
    """Numbers go as text, so that a single-precision 0.35 stays 0.35."""
    return [str(value) for value in frame[column].to_numpy()]


def ask(route: str, parties: pd.DataFrame, **fields: object) -> dict[Fraction, list[str]]:
    """The proxies, each with the names of its favourite party."""
    request = {"candidates": texts(parties, "position"), "candidateNames": texts(parties, "party")}
    reply = requests.post(f"{SERVICE}/api/v1/{route}", json=request | fields, timeout=60)
    if not reply.ok:
        raise ValueError(reply.json()["detail"])
    return {Fraction(proxy["position"]["exact"]): proxy["favorite"]["names"] for proxy in reply.json()["proxies"]}


if __name__ == "__main__":
    parties = read(sys.argv[1])
    if len(sys.argv) == 2:
        proxies = ask("solve", parties, theta="1/3")
    else:
        voters = read(sys.argv[2])
        proxies = ask("minimize-let-down", parties, theta="1/3", maxProxies=int(sys.argv[3]),
                      voters=texts(voters, "position"), voterWeights=texts(voters, "weight"))
    for position, names in proxies.items():
        print(position, *names)
