# Starts Slurm on loopback, and runs the two scripts of docs/command-line.md. One task is killed and submitted again.
. "$root/test-support/platforms/common.sh"
ip link set lo up
state=$scratch/slurm
mkdir -p "$state"/{spool,state} corpus
chmod 755 "$scratch"
export SLURM_CONF=$state/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/state
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SchedulerParameters=batch_sched_delay=0,sched_interval=1
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=8 RealMemory=8192
PartitionName=all Nodes=ALL Default=YES State=UP
END
# Without an address beside loopback, the resolver finds no host at all.
ip addr add 192.0.2.1/32 dev lo
(umask 077 && head -c 128 /dev/urandom >"$state/munge.key")
trap 'kill $(jobs -p)' EXIT
munged -F -f --key-file="$state/munge.key" --socket="$state/munge.socket" --pid-file="$state/munge.pid" \
  --seed-file="$state/munge.seed" 2>"$state/munge.log" &
sleep 1
slurmctld -D >"$state/slurmctld.log" 2>&1 &
slurmd -D >"$state/slurmd.log" 2>&1 &

await() {
  for _ in $(seq 1500); do
    if eval "$1"; then return; fi
    sleep 0.2
  done
  tail "$state"/*.log >&2
  fail "waited in vain for: $1"
}
await '[ "$(sinfo -h -o %t 2>/dev/null)" = idle ]'

quietly cli/fraceeg demo --out slurm-demo
for number in $(seq 24); do cp slurm-demo/fraceeg-simulated.csv "corpus/$number.csv"; done
cp cli/fraceeg.jar .
block() { awk -v wanted="$1" '/^## On a cluster/ { on = 1 } on && /^```/ { fences++; next } fences == 2 * wanted - 1' "$root/docs/command-line.md"; }
block 1 >shards.sh
. <(block 2)
await '[ "$(squeue -h -j "${job}_3" -o %t 2>/dev/null)" = R ]'
scancel --signal=KILL --full "${job}_3"
await '[ -z "$(squeue -h)" ]'
[ ! -f results/features.csv ] || fail "a table was merged without the killed task"
grep -h 'No shard has finished' slurm-*.out
. <(block 3)
await '[ -z "$(squeue -h)" ]'

# A study goes by the same recipe.
study=(study people --srate 256 --names "{subject}_{condition}.txt")
job=$(sbatch --parsable --array=1-4 --wrap "java -jar fraceeg.jar ${study[*]} --shard \$SLURM_ARRAY_TASK_ID/4 --out sharded")
sbatch --quiet --dependency=afterany:"$job" --wrap 'java -jar fraceeg.jar merge sharded'
await '[ -z "$(squeue -h)" ]'
quietly java -jar fraceeg.jar "${study[@]}" --out unsharded
diff -r -x fraceeg-parts sharded unsharded || fail "the shards of a study give other files than one run"
