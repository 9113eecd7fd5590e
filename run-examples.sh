#!/usr/bin/env bash
# Builds the command, analyses every model in models/, and writes their reports under out/. With --build-only, it just builds.
set -euo pipefail
cd "$(dirname "$0")"

command -v dotnet >/dev/null || { echo "The .NET 10 SDK is needed: https://dotnet.microsoft.com/download" >&2; exit 2; }
echo "Building out/bin/buildings. The first build takes a minute or two."
dotnet publish src/Buildings.Cli --use-current-runtime --no-self-contained --artifacts-path out/build --output out/bin \
  --nologo --verbosity quiet
[ "${1:-}" != --build-only ] || exit 0

failed=()

# Shows a command and runs it. A failure is noted, and the other examples go on.
example() {
  printf '\n\n$ buildings %s\n\n' "$*" >&3
  out/bin/buildings "$@" || failed+=("$*")
}
exec 3>&1

first=models/luttrell-mill-building.yaml
example run "$first" --html out/reports/luttrell-mill-building.html
for model in models/*.yaml; do
  [ "$model" = "$first" ] || example run "$model" --html "out/reports/$(basename "$model" .yaml).html"
done

example verify luttrell
example sweep "$first" --vary bays.count=2..12 --html out/reports/bay-count-study.html > out/bay-count-study.csv

if [ ${#failed[@]} -gt 0 ]; then
  printf '\nFailed: buildings %s\n' "${failed[@]}" >&2
  exit 1
fi

cat <<END

All examples ran.
  Reports      out/reports/, starting with luttrell-mill-building.html
  Bay study    out/reports/bay-count-study.html and out/bay-count-study.csv
  The command  out/bin/buildings
END
