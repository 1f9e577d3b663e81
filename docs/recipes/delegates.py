"""From a pandas frame of answers to everyone's delegate: python3 delegates.py form.csv SEATS"""

import os
import re
import sys

import pandas as pd
import requests

SERVICE = os.environ.get("PROXYLINE_URL", "http://localhost:8080")
SCALE = {"Strongly disagree": "1", "Disagree": "2", "Neutral": "3", "Agree": "4", "Strongly agree": "5"}


def delegates(answers: pd.DataFrame, seats: int) -> pd.Series:
    """Each member's delegate. The frame has a row for each member and a column for each question."""
    names = [str(name) for name in answers.index]
    request = {
        "answers": [[None if pd.isna(word) else SCALE[word] for word in row] for row in answers.to_numpy()],
        "questions": [{"name": question, "from": "1", "to": "5"} for question in answers.columns],
        "names": names,
        "seats": seats,
        "listVoters": True,
    }
    reply = requests.post(f"{SERVICE}/api/v1/survey/choose", json=request, timeout=60)
    if not reply.ok:
        raise ValueError(reply.json()["detail"])
    return pd.Series({voter["name"]: names[voter["proxyRow"]] for voter in reply.json()["assignments"]})


def inert(name: str) -> str:
    """A name that no spreadsheet runs as a formula, wherever it splits the line."""
    return re.sub(r'(^|[;\t\r\n])(?=[ "]*[-=+@])', r"\1'", name)


if __name__ == "__main__":
    form = pd.read_csv(sys.argv[1], index_col="Member").drop(columns="Branch")
    for delegate, members in delegates(form, int(sys.argv[2])).value_counts().sort_index().items():
        print(inert(delegate), "speaks for", members)
