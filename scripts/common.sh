# Sourced by the scripts beside it. Moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
# Maven ends before the optimising compiler would pay, and even a quiet run with colour codes.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}"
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

# Sets $tool to the classpath of a tool in tools.xml. Further arguments go to Maven.
fetch_tool() {
  local file=$root/target/$1.classpath
  maven -f scripts/tools.xml -P "$1" "${@:2}" dependency:build-classpath -Dmdep.outputFile="$file" ||
    fail "could not fetch $1"
  tool=$(<"$file")
}
