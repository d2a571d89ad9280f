# Sourced by the scripts beside it. Moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
java=$(scripts/find-java)

fail() {
  echo "$(basename "$0"): $*" >&2
  exit 2
}

maven() {
  mvn --batch-mode --no-transfer-progress --quiet -Dstyle.color=never "$@"
}

# Sets $scratch to a new folder that goes when the script ends.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# Copies a jar, given by its Maven coordinates, to target/tools.
fetch_tool() {
  maven -N -Dquick dependency:copy -Dartifact="$1" -DoutputDirectory="$root/target/tools"
}
