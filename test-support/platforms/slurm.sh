# The manual's recipe, on a cluster of this one machine in a network of its own. It needs root.
command -v slurmctld >/dev/null || apt_install slurmctld slurmd slurm-client munge iproute2
export root scratch
unshare -n bash -euo pipefail "$root/test-support/platforms/cluster.sh"
quietly cli/fraceeg analyze corpus --methods mfdfa,higuchi --epoch 4 --out alone
cmp alone/features.csv results/features.csv && echo "  The merged table has the bytes of one process's."
