#!/usr/bin/env bash
# Runs 'apsis cluster' on a real one-node Slurm, kills a shard and resubmits it, and compares the merged results with one machine's.
#
#   sudo tests/slurm.sh [APSIS]      APSIS is a built executable; without it, the script builds one.
#
# It needs root on Debian, and installs Slurm and MUNGE if they are missing. Its daemons live in a network namespace of their own,
# with their own configuration, key and socket in a temporary folder, and are stopped by process id.
set -euo pipefail

fail() { echo "FAILED: $*" >&2; exit 1; }

if [ "${1:-}" != --inside ]; then
    [ "$(id -u)" = 0 ] || fail "this needs root."
    if ! hash slurmctld slurmd sbatch munged ip 2>/dev/null; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurmctld slurmd slurm-client munge iproute2
    fi
    repository="$(dirname "$0")/.."
    [ $# -gt 0 ] || dotnet build "$repository/src/Apsis.Cli"
    exec unshare --net bash "$0" --inside "$(realpath "${1:-$repository/artifacts/bin/Apsis.Cli/debug/apsis}")"
fi

apsis="$2"
work="$(mktemp -d)"
daemons=()
export SLURM_CONF="$work/slurm.conf"

finish() {
    local status=$?
    [ "$status" = 0 ] || tail -n 15 "$work"/*.log "$work"/*/*.log >&2 || true
    if [ "${#daemons[@]}" -gt 0 ]; then
        # slurmd does not stop while a job is ending, and a job cannot end without the other two daemons.
        timeout 20 scancel --me || true
        timeout 60 sh -c 'while [ -n "$(squeue --noheader)" ]; do sleep 1; done' || true
        kill "${daemons[@]}" 2>/dev/null || true
        wait
    fi
    rm -rf "$work"
    exit "$status"
}
trap finish EXIT
trap 'exit 1' INT TERM

await() {
    local deadline=$((SECONDS + 300))
    while [ "$SECONDS" -lt "$deadline" ]; do
        if "${@:2}" >/dev/null 2>&1; then return; fi
        sleep 0.5
    done
    fail "gave up waiting for $1."
}

start_slurm() {
    # Address look-ups fail unless some address other than 127.0.0.1 is configured.
    ip link set lo up
    ip address add 127.0.0.2/8 dev lo

    chmod 755 "$work"
    mkdir "$work/state" "$work/spool"
    (umask 077 && head -c 1024 /dev/urandom >"$work/munge.key")
    munged --foreground --socket="$work/munge.socket" --key-file="$work/munge.key" --pid-file="$work/munged.pid" \
        --seed-file="$work/munged.seed" >"$work/munged.log" 2>&1 &
    daemons+=($!)
    await munged test -S "$work/munge.socket"

    cat >"$SLURM_CONF" <<CONF
ClusterName=apsis
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=node NodeAddr=127.0.0.1 NodeHostname=$(hostname -s) CPUs=2
PartitionName=all Nodes=node Default=YES State=UP
CONF
    slurmctld -D >"$work/slurmctld.log" 2>&1 &
    daemons+=($!)
    slurmd -D -N node >"$work/slurmd.log" 2>&1 &
    daemons+=($!)
    await "the node" node_is_idle
}

node_is_idle() { [ "$(sinfo --noheader --format=%t)" = idle ]; }
queue_is_empty() { local jobs && jobs="$(squeue --noheader)" && [ -z "$jobs" ]; }
value() { "$apsis" query --db "$1" --format csv "$2" | tail -n +2; }
has_results() { [ "$(value "$1" "select count(*) from run_progress")" -gt 0 ]; }

# Every row of every table of results, whatever its order.
results() {
    local tables="select t.name from sqlite_schema t, pragma_table_info(t.name) c where t.type = 'table' and c.name = 'run_id' order by 1"
    for table in $(value "$1" "$tables"); do
        value "$1" "select '$table', * from $table" | sort
    done
}

start_slurm
cd "$work"

# Names that a shell or Slurm would expand if they were not quoted.
folder="$work/it's 100%a \$(touch expanded) \`touch expanded\`"
catalog="$work/the \"sky\"; touch expanded.db"
options=(--solar constant:150,15 --horizon-years 25 --as-of 2026-12-01 --seed 7 --samples 2)
awk -v count="${SATELLITES:-1500}" 'BEGIN {
    print "id,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg"
    for (k = 0; k < count; k++) printf "s%d,2027-01-01,%d,%d,%d,0.02\n", k, 400 + k % 170, 580 + k % 90, 7 * k % 180
}' >fleet.csv

echo "On one machine:"
"$apsis" lifetime fleet.csv --db alone.db "${options[@]}" >/dev/null

echo "On Slurm, killing shard 2 once it has stored some results:"
array="$("$apsis" cluster lifetime fleet.csv --db "$catalog" "${options[@]}" --shards 3 --folder "$folder" --sbatch=--time=30 \
    --format csv | awk -F, 'NR == 2 { print $1 }')"
await "shard 2" has_results "$folder/snapshot.shard-2-of-3.db"
scancel --signal=KILL --full "${array}_2" || fail "shard 2 finished before it could be killed. Raise \$SATELLITES."
await "the jobs" queue_is_empty
cat "$folder/merge.log"
grep -q 'shard 2 of 3' "$folder/merge.log" || fail "the merge did not name shard 2. If that finished before the kill, raise \$SATELLITES."
[ "$(value "$catalog" "select count(*) from runs")" = 0 ] || fail "an incomplete run was merged."

echo "Resubmitting:"
"$apsis" cluster resubmit "$folder" --format csv | tee resubmitted.csv
grep -q ',shards,2,' resubmitted.csv || fail "shard 2 was not submitted alone."
await "the jobs" queue_is_empty
grep resumed "$folder/shard-2.log" || fail "shard 2 did not resume."
"$apsis" merge "$folder" --db "$catalog" | grep -q unchanged || fail "the merge job did not merge the run."

results alone.db >alone.txt
results "$catalog" >merged.txt
[ -s alone.txt ] && cmp alone.txt merged.txt || fail "the merged results differ from one machine's."
[ -z "$(find "$work" -name 'expanded*')" ] || fail "a path was expanded."
echo "Passed: all $(wc -l <merged.txt) merged rows equal one machine's."
