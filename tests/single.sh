#!/usr/bin/env bash
# Publishes the single executable for Linux, and uses it where no .NET can be found. Further arguments are other systems to build for.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT

own="linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
for system in "$own" "$@"; do
    dotnet publish "$root/src/Apsis.Cli" -c Release -r "$system" -p:PublishProfile=single --output "$work/$system" --verbosity quiet
    test "$(find "$work/$system" -type f | wc -l)" -eq 1
done

cd "$work"
apsis() { env -i HOME="$work" DOTNET_ROOT="$work/nowhere" "$work/$own/apsis" "$@"; }

apsis nightly --offline "$root/docs/examples/fleet.csv" >/dev/null
test -s apsis-report/index.html
apsis schedule cron | grep -F "$work/$own/apsis" | grep -v dotnet
apsis cluster lifetime --shards 2 --no-submit --folder cluster >/dev/null
grep -rqF "$work/$own/apsis" cluster/shard.sh
