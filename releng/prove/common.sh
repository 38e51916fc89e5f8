# Sourced by each proof. It moves to an empty folder outside the checkout, with a space in its name.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
dist=$root/releng/dist/target
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my shop"
cd "$scratch/my shop"

fail() {
  [ ! -f output ] || cut -c-400 output | tail -n 40 >&2
  echo "$(basename "$0"): $1" >&2
  exit 1
}

# run STATUS COMMAND...   The command must exit with that status. What it prints goes to the file `output`.
run() {
  local expected=$1 status=0
  shift
  timeout 600 "$@" >output 2>&1 || status=$?
  ((status == expected)) || fail "'$*' exited with $status, not $expected"
}

# expect PATTERN [FILE]
expect() {
  grep -qE -- "$1" "${2:-output}" || fail "${2:-the output} has no line that matches: $1"
}

# expect_native FOLDER SYSTEM   The folder has the exact solver's native library for that system, and for no other.
expect_native() {
  [[ $(find "$1" -name 'org.shopwright.exact.*_*.jar' -printf '%f ') =~ ^org\.shopwright\.exact\.$2_[^\ ]*\ $ ]] ||
    fail "$1 does not have the native library for $2 alone"
}

# Two jobs that cannot both be on time, which only solving reveals. A ends late; its due date is on line 2.
write_late_shop() {
  printf '%s\n' 'machine Press' 'job A due 9 { on Press for 6 }' 'job B due 9 weight 5 { on Press for 6 }' >"$1"
}

# A job shop of 80 steps, which the search cannot prove and CP-SAT proves within seconds.
write_hard_shop() {
  awk 'function draw(n) { seed = seed * 75 % 65537; return seed % n }
    BEGIN {
      seed = 1; print "shop { solver exact } machines M0, M1, M2, M3, M4, M5, M6, M7, M8, M9"
      for (job = 0; job < 8; job++) {
        for (m = 0; m < 10; m++) { other = draw(m + 1); route[m] = route[other]; route[other] = m }
        printf "job J%d {", job
        for (m = 0; m < 10; m++) printf " on M%d for %d", route[m], 1 + draw(99)
        print " }"
      }
    }' >"$1"
}

# probe INSTALLATION COMMAND...   Starts a workbench, in which tests/org.shopwright.probe saves two files.
probe() {
  local installation=$1
  shift
  cp "$root"/tests/org.shopwright.probe/target/org.shopwright.probe-*.jar "$installation/plugins/probe.jar"
  local version
  version=$(unzip -p "$installation/plugins/probe.jar" META-INF/MANIFEST.MF | tr -d '\r' | sed -n 's/^Bundle-Version: //p')
  echo "org.shopwright.probe,$version,plugins/probe.jar,4,false" \
    >>"$installation/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"
  write_late_shop late.shop
  write_hard_shop hard.shop
  NO_AT_BRIDGE=1 run 0 xvfb-run -a -s '-screen 0 1600x1000x24' "$@" -consoleLog
  expect '^marker: late-job on line 2$'
  expect '^schedule: .*\bA\b.*\b12\b'
  expect '^exact: proved$'
  expect '^view: org.shopwright.ui.gantt$'
  ! grep -A3 -E '^!ENTRY [^ ]+ [24] ' output >&2 || fail "the Error Log is not empty"
}
