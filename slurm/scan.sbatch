#!/bin/bash
# A scan as a job array. The tasks share the points, and the last one to end leaves the whole table.
#
#     sbatch --array=1-8 slurm/scan.sbatch INPUT --over table.key=a,b,c --out DIR
#
# Submit from jrmt's directory, or export JRMT_HOME. If time runs out, submit the same command again.
#SBATCH --job-name=jrmt-scan
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=4
#SBATCH --time=12:00:00
#SBATCH --signal=B:USR1@300

# Load Java 17 or later here.

exec "${JRMT_HOME:-$SLURM_SUBMIT_DIR}/jrmt" scan "$@"
