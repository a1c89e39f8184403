# Sourced by the job scripts beside it, with their arguments INPUT DIR [OPTION...].
# `until_done OPTION...` runs or resumes under srun, and requeues the job when there is more to do.

jrmt="$JRMT_HOME/jrmt"
if [ $# -lt 2 ]; then
    echo "usage: sbatch SCRIPT INPUT DIR [options of jrmt run]" >&2
    exit 2
fi
input=$1
out=$2
shift 2
options=("$@")

newest_checkpoint() {
    local list newest=
    for list in "$out"/checkpoints/*.sha256; do
        [ -e "$list" ] && newest=$list
    done
    printf '%s' "$newest"
}

# Slurm signals only this shell. Without --batch, scancel reaches every task of the running step.
pass_signal() {
    signalled=yes
    [ -z "$step" ] || scancel --signal=USR1 "$SLURM_JOB_ID"
}

requeue() {
    echo "$1: requeueing job $SLURM_JOB_ID"
    scontrol requeue "$SLURM_JOB_ID"
    exit
}

until_done() {
    local before command status option
    for option in "${options[@]}"; do
        case $option in
            --force | --stop-at | --stop-at=*)
                echo "$option would apply again after every requeue, so the job script does not take it" >&2
                exit 2
                ;;
        esac
    done
    step= signalled=
    trap pass_signal USR1

    # This builds the jar if need be, once and not in every task.
    "$jrmt" --version || [ -n "$signalled" ] || exit
    [ -z "$signalled" ] || requeue "signalled before the start"

    before=$(newest_checkpoint)
    if [ -n "$before" ]; then
        command=(resume "$out" --input "$input")
    else
        command=(run "$input" --out "$out")
    fi
    # The ranks end each other. --wait removes one that is frozen.
    srun --cpus-per-task="${SLURM_CPUS_PER_TASK:-1}" --kill-on-bad-exit=0 --wait=60 \
        "$jrmt" "${command[@]}" "$@" "${options[@]}" &
    step=$!
    # A trapped signal ends `wait` early, while srun still runs.
    while kill -0 "$step" 2>/dev/null; do
        wait "$step"
    done
    wait "$step"
    status=$?
    step=

    case $status in
        0 | 2) exit "$status" ;;
        75) requeue "stopped at a checkpoint" ;;
    esac
    if [ -n "$signalled" ] && [ "$status" -gt 128 ]; then
        requeue "signalled while Java was starting"
    fi
    # A failure that will come again makes no new checkpoint next time, which ends the job.
    if [ "$(newest_checkpoint)" != "$before" ]; then
        requeue "failed with status $status after making progress"
    fi
    exit "$status"
}
