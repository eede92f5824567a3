"""Counts a run's mutants by outcome, and fails if a survivor is not explained in survivors.tsv."""
import collections
import pathlib
import sys


def rows(path):
    return [line.split("\t") for line in pathlib.Path(path).read_text(encoding="utf-8").splitlines()]


# A survivor is known by its file and code, so that an edit elsewhere in the file does not unlist it.
explained = {tuple(key): kind for kind, *key in rows(pathlib.Path(__file__).with_name("survivors.tsv"))[1:]}
counts = collections.Counter()
unexplained = 0
for outcome, _, place, _, original, replacement, _ in rows(sys.argv[1]):
    if outcome in ("survived", "not reached"):
        kind = explained.get((place.split(":")[0], original[:100], replacement[:100]))
        outcome = f"survived: {kind or 'UNEXPLAINED'}"
        if kind is None:
            unexplained += 1
            print(place, original[:100], replacement[:100], sep="\t", file=sys.stderr)
    counts[outcome] += 1

print("| Outcome | Mutants |\n|---|--:|")
for outcome, count in sorted(counts.items()):
    print(f"| {outcome} | {count} |")
sys.exit(1 if unexplained else 0)
