# shellcheck shell=bash
# OpenSearch does not run as root. These functions let a script that root started run Java as
# "nobody", who may be unable to read the checkout, Maven's repository and even the JDK.

is_root() { [[ $EUID -eq 0 ]]; }

# What goes before a command to run it unprivileged: nothing, for an ordinary user.
unprivileged=()
if is_root; then
  unprivileged=(setpriv --reuid=65534 --regid=65534 --clear-groups)
  if ! "${unprivileged[@]}" true; then
    echo "OpenSearch does not run as root, and setpriv (from util-linux) could not change the user:" \
      "install it, or run this as an ordinary user" >&2
    exit 2
  fi
fi

# Makes a temporary folder in a place that the unprivileged user can reach, and prints it.
make_stage() {
  local parent=${TMPDIR:-/tmp}
  if is_root && ! "${unprivileged[@]}" test -x "$parent"; then parent=/tmp; fi
  mktemp -d "$(cd "$parent" && pwd)/reprise-XXXXXXXX"
}

# hand_over STAGE JAVA: gives the stage to the unprivileged user, and prints a java they can run.
hand_over() {
  local stage=$1 java=$2
  if is_root; then
    java=$(readlink -f "$java")
    if ! "${unprivileged[@]}" test -x "$java"; then
      cp -R "${java%/bin/java}" "$stage/jdk"
      java=$stage/jdk/bin/java
    fi
    chown -hR 65534:65534 "$stage"
  fi
  echo "$java"
}
