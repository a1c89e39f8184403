#!/bin/bash
# A run on CPUs that checkpoints before each time limit and requeues itself until it is done.
#
#     sbatch slurm/cpu.sbatch INPUT DIR [options of jrmt run]
#
# Submit from jrmt's directory, or export JRMT_HOME. Options given to sbatch override those below.
# Task 0 holds the inner region, and every other task a slab.
#SBATCH --job-name=jrmt
#SBATCH --ntasks=5
#SBATCH --cpus-per-task=4
#SBATCH --time=12:00:00
#SBATCH --signal=B:USR1@300
#SBATCH --requeue
#SBATCH --open-mode=append

# Load Java 17 or later here, and the MPI library.
# Unless the site has made it the default, set SLURM_MPI_TYPE: to pmix for Open MPI, or to pmi2 for MPICH.
# Without MPI, jrmt uses sockets: then set MPJ_HOME unless Debian's libmpj-java is installed.

JRMT_HOME=${JRMT_HOME:-$SLURM_SUBMIT_DIR}
source "$JRMT_HOME/slurm/until-done.sh" || exit 2
until_done --device cpu
