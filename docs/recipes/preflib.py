"""Prints a PrefLib file of rankings as CSV: a row for each order, with its number of voters and each option's rank."""

import csv
import sys

from preflibtools.instances import OrdinalInstance

instance = OrdinalInstance(sys.argv[1])
table = csv.writer(sys.stdout, lineterminator="\n")
table.writerow(["voters", *instance.alternatives_name.values()])
for order, voters in instance.multiplicity.items():
    # An order is a sequence of groups of tied options. Equal ranks stay a tie, and an unranked option stays empty.
    ranks = {option: rank for rank, tied in enumerate(order, start=1) for option in tied}
    table.writerow([voters, *(ranks.get(option, "") for option in instance.alternatives_name)])
