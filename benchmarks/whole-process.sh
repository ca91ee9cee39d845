#!/bin/sh
# Times whole commands beside convbin, a plain read and a bare JVM: whole-process.sh [SYSTEM=LOG.ubx ...]
# Each system gets a generated log, which never repeats. G=, C=, E= or R= adds a real one, repeated to the same size.
# It needs hyperfine, convbin and 4 GB in the temporary directory.
set -eu
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$root/lnavkit" "$root/testvectors/examples" "$work"
export JAVA_OPTS=-Xmx128m
for given in "$@"; do
  "$root/lnavkit" parse "${given#*=}" --sv "${given%%=*}" --to ubx -o "$work/${given%%=*}.real" 2>/dev/null
done
cd "$work"

# scenario SYSTEM FIRST LAST SQRT_A UPDATE_PERIOD INDEX
scenario() {
  awk -v s="$1" -v first="$2" -v last="$3" -v a="$4" -v period="$5" -v ura="$6" 'BEGIN {
    print "{\"start\": \"2025-08-17\", \"updatePeriod\": \"" period "\", \"satellites\": ["
    for (n = first; n <= last; n++)
      printf "{\"sv\": \"%s%02d\", \"uraIndex\": %d, \"elements\": {\"sqrtARootMetres\": %s, \"e\": 0.001, \"i0Semicircles\": 0.31, \"omega0Semicircles\": %f, \"omegaSemicircles\": 0.2, \"m0Semicircles\": %f}}%s\n", s, n, ura, a, n % 3 / 1.5, n / 24, n < last ? "," : "]}"
  }' >"$1.json"
}

# times_of RUNS NAME COMMAND ...: the least, the median and the greatest time of each, and its mean CPU time
times_of() {
  runs=$1
  shift
  while [ $# -gt 0 ]; do
    hyperfine -N -i --runs "$runs" --export-csv times.csv -n "$1" "$2" >/dev/null 2>&1
    awk -F, 'NR == 2 { printf "  %-22s %7.3f %7.3f %7.3f s, CPU %7.3f s\n", $1, $7, $4, $8, $5 + $6 }' times.csv
    shift 2
  done
}

# race LOG: each ratio is convbin's least time over our greatest
race() {
  echo "$1, $(wc -c <"$1") bytes: $(./lnavkit verify "$1" --family all --near 2026-01-01 2>/dev/null | tail -1)"
  {
    times_of 3 parse "./lnavkit parse $1 --near 2026-01-01 -o ours.rnx" verify "./lnavkit verify $1 --family all --near 2026-01-01"
    times_of 2 convbin "convbin -r ubx -v 3.04 -tr 2026/01/01 00:00:00 -n theirs.rnx $1"
    times_of 3 read "dd if=$1 of=/dev/null bs=256k"
  } | awk '{ print; least[$1] = $2; most[$1] = $4 }
    END { printf "  parse %.1f and verify %.1f times convbin\n", least["convbin"] / most["parse"], least["convbin"] / most["verify"] }'
}

scenario G 1 32 5153.6 2h 1
scenario C 19 46 5282.6 1h 1
scenario E 1 28 5440.6 10m 107
scenario R 1 24 5050.6 30m 2
for span in G=272h C=310h E=110h R=205h; do
  system=${span%=*}
  ./lnavkit generate "$system.json" --duration "${span#*=}" -o "$system-generated.ubx" 2>/dev/null
  race "$system-generated.ubx"
  if [ -f "$system.real" ]; then
    # Without the time message that lnavkit puts first.
    tail -c +25 "$system.real" >once
    yes once | head -n $((293000000 / $(wc -c <once))) | xargs cat >"$system-repeated.ubx"
    race "$system-repeated.ubx"
  fi
  if [ "$system" = G ]; then
    echo "Ten times the size"
    ./lnavkit generate G.json --duration 2720h -o G-long.ubx 2>/dev/null
    times_of 2 parse "./lnavkit parse G-long.ubx -o ours.rnx" verify "./lnavkit verify G-long.ubx"
  fi
  rm "$system"-*.ubx
done

echo "Families that convbin does not read, beside LNAV: 921,600 subframes of each, as words"
scenario I 1 10 6493.4 2h 1
# family SCENARIO FAMILY MINUTES
family() {
  ./lnavkit generate "$1.json" --family "$2" --duration "$3m" -o family.words 2>/dev/null
  times_of 3 "parse-$2" "./lnavkit parse family.words --to rinex4 -o ours.rnx" "verify-$2" "./lnavkit verify family.words"
}
family G lnav 2880
family G cnav 5760
family G cnav2 8640
family E fnav 5486
family I navic 18432
rm family.words

echo "A day of 32 GPS satellites in each format"
for format in ubx words pb jsonl; do
  times_of 5 "write-$format" "./lnavkit generate examples/gps-constellation.json --duration 24h -o day.$format" \
    "verify-$format" "./lnavkit verify day.$format"
done

echo "Small commands"
printf 'class Bare { public static void main(String[] arguments) {} }' >Bare.java
javac Bare.java
times_of 20 bare-java "java Bare" generate "./lnavkit generate examples/wad-rnss.json -o small.words" \
  verify "./lnavkit verify small.words" ura-index "./lnavkit ura index 3.1" bare-java-again "java Bare"
times_of 5 ura-predict "./lnavkit ura predict --stations examples/stations-international.csv --to csv"
