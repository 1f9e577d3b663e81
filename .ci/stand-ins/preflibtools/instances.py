"""Stands in for preflibtools, which Debian lacks, with the two attributes that the recipe reads."""


class OrdinalInstance:
    """Three voters rank Oars, Paint, Tar; two tie Paint with Tar; one ranks Tar alone."""

    def __init__(self, _path: str) -> None:
        self.alternatives_name = {1: "Oars", 2: "Paint", 3: "Tar"}
        self.multiplicity = {((1,), (2,), (3,)): 3, ((2, 3), (1,)): 2, ((3,),): 1}
