"""Usage: duel.py PAIRS SEED FASTA... -- COMMAND...

Compares the fragments that COMMAND (Digests.java) gives with those between Biopython's cuts: their
starts, their lengths and the enzymes at their ends, first all and then those of a size selection.
"""

import gzip
import random
import subprocess
import sys

from Bio import SeqIO
from Bio.Restriction import CommOnly, FormattedSeq


def name(enzyme):
    return str(enzyme).replace("_", "-")


def fragments(cuts_by_enzyme, length, circular):
    """Returns (start, length, ends) of each fragment."""
    cutters = {}
    for enzyme, cuts in cuts_by_enzyme:
        for cut in cuts:
            cutters.setdefault(cut, []).append(name(enzyme))
    places = [(cut, "[" + ", ".join(cutters[cut]) + "]") for cut in sorted(cutters)]
    if circular and places:
        places.append((places[0][0] + length, places[0][1]))
    else:
        places = [(0, "[]"), *places, (length, "[]")]
    return [(a, b - a, left + right) for (a, left), (b, right) in zip(places, places[1:])]


def duel(path, pairs, rng, command):
    """Returns how many digests of a file agree and how many differ."""
    with (gzip.open if path.endswith(".gz") else open)(path, "rt") as handle:
        sequence = SeqIO.read(handle, "fasta").seq
    length = len(sequence)
    agreed = differed = 0
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as reprise:
        print(sequence, file=reprise.stdin)

        def ask(enzymes, circular, least, most):
            print(circular, least, most, *map(name, enzymes), file=reprise.stdin, flush=True)
            return reprise.stdout.readline().rstrip("\n")

        sold = sorted(CommOnly, key=str)
        refused = [enzyme for enzyme in sold if ask([enzyme], False, 0, 0) == "refused"]
        known = [enzyme for enzyme in sold if enzyme not in refused]
        print(f"{path}: {len(known)} enzymes; refused: {', '.join(map(name, refused))}", flush=True)
        for circular in (False, True):
            formatted = FormattedSeq(sequence, linear=not circular)
            # Biopython gives the first base after each cut, counted from 1.
            cuts = {e: {(cut - 1) % length for cut in e.search(formatted)} for e in known}
            if not circular:
                # Biopython 1.80 does not ask whether the other strand's cut lies inside a line.
                cuts = {e: {cut for cut in cuts[e] if 0 < cut - e.ovhg < length} for e in known}
            for enzymes in [[e] for e in known] + [rng.sample(known, 2) for _ in range(pairs)]:
                every = fragments([(e, cuts[e]) for e in enzymes], length, circular)
                some = rng.choice(every)[1]
                same = True
                for least, most in ((0, length), (some, some + some // 2)):
                    kept = ["%d %d %s" % f for f in every if least <= f[1] <= most]
                    same &= ask(enzymes, circular, least, most) == ";".join([str(len(kept)), *kept])
                agreed += same
                differed += not same
                if not same:
                    print("DIFFERS:", path, "circle" if circular else "line", *enzymes, flush=True)
    return agreed, differed


def main():
    split = sys.argv.index("--")
    pairs, seed, *paths = sys.argv[1:split]
    rng = random.Random(int(seed))
    results = [duel(path, int(pairs), rng, sys.argv[split + 1 :]) for path in paths]
    agreed, differed = map(sum, zip(*results))
    print(f"{agreed + differed} digests: {agreed} agree with Biopython, {differed} differ")
    sys.exit(1 if differed or not agreed else 0)


main()
