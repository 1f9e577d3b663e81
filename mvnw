#!/bin/sh
# Runs the Maven version pinned in .mvn/maven-version, fetching it on first use: from the repository
# at MVNW_REPOURL when that is set, otherwise through any installed Maven and its own settings.
# The archive must have the checksum in .mvn/maven-sha512.
set -eu

project=$(cd "$(dirname "$0")" && pwd)
version=$(cat "$project/.mvn/maven-version")
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
home="$cache/apache-maven-$version"
archive="apache-maven-$version-bin.tar.gz"

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

fetch() {
  if [ -n "${MVNW_REPOURL:-}" ]; then
    url="${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive"
    if command -v curl >/dev/null; then
      curl -fsSL -o "$archive" "$url"
    elif command -v wget >/dev/null; then
      wget -q -O "$archive" "$url"
    else
      fail "install curl or wget to download from MVNW_REPOURL."
    fi
  elif command -v mvn >/dev/null; then
    mvn -B -q dependency:copy "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
  else
    fail "install any Maven (apt install maven, brew install maven), or set MVNW_REPOURL to a Maven repository."
  fi
}

verify() {
  sum=$(sha512sum "$archive" 2>/dev/null || shasum -a 512 "$archive") || fail "install sha512sum or shasum."
  [ "${sum%% *}" = "$(cat "$project/.mvn/maven-sha512")" ] || fail "$archive does not match .mvn/maven-sha512."
}

if [ ! -x "$home/bin/mvn" ]; then
  echo "mvnw: fetching Maven $version" >&2
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  (cd "$staging" && fetch && verify && tar -xzf "$archive") || fail "could not fetch Maven $version."
  [ -d "$home" ] || mv "$staging/apache-maven-$version" "$home"
  rm -rf "$staging"
fi

exec "$home/bin/mvn" "$@"
