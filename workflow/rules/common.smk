import os
import shlex
import sys
from pathlib import Path

from snakemake.settings.types import DeploymentMethod

from inhomperc.errors import InputError
from inhomperc.pipeline import layout
from inhomperc.pipeline.config import GROUPS, load
from inhomperc.pipeline.plan import Plan
from inhomperc.pipeline.recovery import clear_leftovers

HOME = Path(workflow.basedir)
ENVIRONMENT = str(HOME / "environment.yml")
CONDA = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method

# Snakemake's own reading of a config file takes 1e5 for text and lets a key come twice.
try:
    CONFIG = load(
        [
            HOME / "config.yaml",
            *Path().glob("config.yaml"),
            *map(Path, workflow.overwrite_configfiles),
        ],
        workflow.config_settings.config,
    )
    CONFIG.check_sizes(check_memory=not workflow.remote_exec)
except InputError as error:
    print(f"Error in the config: {error}", file=sys.stderr, flush=True)
    os._exit(2)  # Snakemake would answer any exception with a traceback

if workflow.is_main_process:
    clear_leftovers(Path(".snakemake").glob("locks/*"))

PLAN = Plan(CONFIG, HOME)
TARGETS = {name: layout.figure_files(name) for name in [*CONFIG.experiments, *CONFIG.networks]}
TARGETS |= {group: [TARGETS[name] for name in getattr(CONFIG.settings, group)] for group in GROUPS}
TARGETS["audit"] = layout.REPORT

# Caches go under the run's folder, so that nothing is written elsewhere.
for variable, folder in (("INHOMPERC_CACHE", "kernels"), ("MPLCONFIGDIR", "matplotlib")):
    os.environ.setdefault(variable, str(Path("work", "cache", folder).absolute()))


wildcard_constraints:
    name=r"[\w-]+",
    batch="[0-9a-f]{16}",


def command(script):
    """The shell line of a job. Only our own paths are in it; users' text is in the task file."""
    # `script:` would do, but it costs 0.2 s a job and breaks on a space in Python's path.
    words = shlex.join(["python" if CONDA else sys.executable, str(PLAN.script(script))])
    return f"NUMBA_NUM_THREADS={{threads}} {words} {{input.task:q}} {{threads}} >{{log:q}} 2>&1"


def one_of(names):
    return "|".join(names) or "/"  # no name holds a slash


def growing(amount):
    """A resource that doubles on each retry."""
    return lambda wildcards, attempt: amount * 2 ** (attempt - 1)


def kernels_for(wildcards):
    """The compile jobs that a batch waits for."""
    # Not ancient(): while such an input is being remade, Snakemake overlooks all other changes.
    parts = PLAN.batches[wildcards.name][wildcards.batch].parts
    kinds = {
        "undirected" if m.symmetric else "directed" for p in parts for m in p.models
    }
    return [layout.compiled_file(kind) for kind in sorted(kinds)]


def task(script):
    """The task of a rule whose wildcards name it."""
    return lambda wildcards: PLAN.tasks[
        (script, *filter(None, map(wildcards.get, ("name", "batch"))))
    ]


def batch_memory(wildcards, attempt, threads):
    return int(
        PLAN.batches[wildcards.name][wildcards.batch].memory_mb(threads) * 1.5 ** (attempt - 1)
    )


def batch_minutes(wildcards, attempt):
    return PLAN.batches[wildcards.name][wildcards.batch].minutes() * 2 ** (attempt - 1)


def caption(wildcards):
    title = CONFIG.experiments[wildcards.name].title or wildcards.name
    return f"{title}. {PLAN.caption(wildcards.name)} {CONFIG.notice}"
