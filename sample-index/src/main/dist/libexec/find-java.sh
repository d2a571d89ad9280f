# Sourced. Sets $java and $java_version to a Java 21 or later, or exits with status 2.

# Succeeds if the command $1 is recent enough. Its "release" file saves starting it to ask.
try_java() {
  [ -f "$1" ] && [ -x "$1" ] || return 1
  java=$1
  java_version=
  if [ -L "$java" ]; then
    java=$(readlink -f -- "$1" 2>/dev/null) || java=$1
  fi
  if [ -r "${java%/bin/java}/release" ]; then
    while IFS='="' read -r key _ value _; do
      if [ "$key" = JAVA_VERSION ]; then java_version=$value; fi
    done <"${java%/bin/java}/release"
  fi
  if [ -z "$java_version" ]; then
    java=$1
    java_version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  fi
  [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ] && try_java "$JAVA_HOME/bin/java"; then return; fi
  if try_java "$(command -v java)"; then return; fi
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk* /usr/local/opt/openjdk*; do
    if try_java "$folder/bin/java"; then return; fi
  done
  echo "reprise: found no Java 21 or later: install a JDK 21 or later, or set JAVA_HOME to one" >&2
  exit 2
}

find_java
