"""Usage: duel.py ROUNDS SEED REPRISE FASTA INDEX

Compares what the command REPRISE finds in one sequence with what fuzznuc and seqkit find. A hit is
(start, end, strand), counted as in BED.
"""

import random
import subprocess
import sys

Hit = tuple[int, int, str]
CODES = {"A": "RWM", "C": "YSM", "G": "RSK", "T": "YWK"}


def table(*command: str) -> list[list[str]]:
    """Returns the rows that a command prints. Status 1 is Reprise's for none."""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        sys.exit(f"{' '.join(command)}: {done.stderr}")
    return [line.split("\t") for line in done.stdout.splitlines()]


def bed6(*command: str) -> list[Hit]:
    return sorted((int(row[1]), int(row[2]), row[5]) for row in table(*command))


def other_strand(bases: str) -> str:
    return bases[::-1].translate(str.maketrans("ACGT", "TGCA"))


def outermost(hits: list[Hit]) -> list[Hit]:
    """Returns the hits that lie inside no other of their strand."""
    kept = []
    reached = {"+": -1, "-": -1}
    for start, end, strand in sorted(hits, key=lambda hit: (hit[0], -hit[1])):
        if end > reached[strand]:
            reached[strand] = end
            kept.append((start, end, strand))
    return sorted(kept)


class Duel:
    def __init__(self, reprise: str, fasta: str, index: str) -> None:
        self.reprise = reprise
        self.fasta = fasta
        self.index = index
        with open(fasta, encoding="ascii") as lines:
            self.bases = "".join(line.strip() for line in lines if line[0] != ">")
        self.agreed = self.differed = self.hits = 0

    def compare(self, expected: list[Hit], *query: str) -> None:
        for source in (self.fasta, self.index):
            found = bed6(self.reprise, *query, source, "--both-strands", "--format", "bed6")
            if found == expected:
                self.agreed += 1
                self.hits += len(found)
            else:
                self.differed += 1
                print("DIFFERS:", *query, source, sorted(set(found) ^ set(expected))[:4], flush=True)

    def spacer(self, first: str, least: int, most: int, second: str) -> None:
        pattern = f"{first}N({least},{most}){second}"
        options = ["-complement", "-rformat", "excel", "-outfile", "stdout", "-auto"]
        rows = table("fuzznuc", "-sequence", self.fasta, "-pattern", pattern, *options)
        hits = sorted((int(r[1]) - 1, int(r[2]), r[4]) for r in rows if r[0] != "SeqName")
        gap = ["--min", str(len(first) + least), "--max", str(len(first) + most)]
        self.compare(hits, "gaps", first, "--then", second, "--iupac", "--all-partners", *gap)
        expression = f"{first}N{{{least},{most}}}{second}"
        self.compare(outermost(hits), "locate", "-E", expression, "--iupac")

    def primers(self, forward: str, reverse: str) -> None:
        hits = []
        for row in table("seqkit", "amplicon", "-F", forward, "-R", reverse, "--bed", self.fasta):
            start, end, strand, product = int(row[1]), int(row[2]), row[5], row[6]
            # seqkit 2.3 counts a product of the reverse strand along that strand.
            if strand == "-" and other_strand(self.bases[start:end]) != product:
                start, end = len(self.bases) - end, len(self.bases) - start
            hits.append((start, end, strand))
        # Of all that a strand's sites could give, seqkit lists the longest product alone.
        reach = ["--all-partners", "--max", str(len(self.bases)), "-k", "1"]
        self.compare(hits, "farthest", forward, "--then", other_strand(reverse), *reach)

    def piece(self, rng: random.Random, length: int) -> str:
        start = rng.randrange(len(self.bases) - length)
        return self.bases[start : start + length]

    def box(self, rng: random.Random) -> str:
        """Returns a few bases of the sequence, some of them widened to a code."""
        bases = self.piece(rng, rng.randint(4, 7))
        return "".join(rng.choice(CODES[b]) if rng.random() < 0.2 else b for b in bases)


def main() -> None:
    rounds, seed, *paths = sys.argv[1:]
    rng = random.Random(int(seed))
    duel = Duel(*paths)
    duel.spacer("TTGACW", 15, 19, "TATRAT")
    for _ in range(int(rounds)):
        least = rng.randrange(30)
        duel.spacer(duel.box(rng), least, least + rng.randint(1, 20), duel.box(rng))
        product = duel.piece(rng, rng.randint(100, 3000))
        product = other_strand(product) if rng.random() < 0.5 else product
        duel.primers(product[:20], other_strand(product[-20:]))
    print(f"{duel.agreed} queries agree on {duel.hits} hits, and {duel.differed} differ")
    sys.exit(1 if duel.differed or not duel.hits else 0)


main()
