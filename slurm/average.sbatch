#!/bin/bash
# An average as a job array. The tasks share the runs, and the last one to end leaves the result.
#
#     sbatch --array=1-8 slurm/average.sbatch INPUT --over focus --out DIR
#
# Submit from jrmt's directory, or export JRMT_HOME. If time runs out, submit the same command again.
#SBATCH --job-name=jrmt-average
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=4
#SBATCH --time=12:00:00
#SBATCH --signal=B:USR1@300

# Load Java 17 or later here.

exec "${JRMT_HOME:-$SLURM_SUBMIT_DIR}/jrmt" average "$@"
