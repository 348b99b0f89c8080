import os
import sys
from pathlib import Path

HOME = Path(workflow.snakefile).parents[2].resolve()
STANDALONE = Path(workflow.main_snakefile).resolve() == HOME / "Snakefile"

# The library is the one beside these rules, whichever the environment has installed. A job that
# parses them again on a cluster takes the copy that was submitted.
SOURCE = Path(HOME if workflow.is_main_process else os.environ["INHOMPERC_RUN"], "src").resolve()
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))

from inhomperc.errors import InputError, unknown
from inhomperc.pipeline import layout
from inhomperc.pipeline.code import PACKAGE, Code
from inhomperc.pipeline.config import load
from inhomperc.pipeline.plan import Plan
from inhomperc.pipeline.submission import Submission


def refuse(message):
    print(message, file=sys.stderr, flush=True)
    os._exit(2)  # Snakemake would answer any exception with a traceback


def read_config():
    """We read the files ourselves: Snakemake takes 1e5 for text, and lets a key come twice."""
    if config and config != workflow.config_settings.overwrite_config:  # from another workflow
        return load([HOME / "config.yaml"], config)
    files = [*Path().glob("config.yaml"), *map(Path, workflow.overwrite_configfiles)]
    return load([HOME / "config.yaml", *files], workflow.config_settings.config)


if SOURCE.is_dir() and PACKAGE.resolve() != SOURCE / "inhomperc" and workflow.is_main_process:
    refuse(f"Error: inhomperc was already imported from {PACKAGE}, and not from {SOURCE}")

# Kept on the workflow, which may use this one as a module more than once.
FIRST_USE = not hasattr(workflow, "inhomperc")
if FIRST_USE:
    workflow.inhomperc = (
        Submission() if workflow.is_main_process else Submission.read(os.environ["INHOMPERC_RUN"])
    )
SUBMISSION, CODE = workflow.inhomperc, Code.at(HOME)
os.environ["INHOMPERC_RUN"] = str(SUBMISSION.folder)

if workflow.is_main_process:
    try:
        SUBMISSION.plans.append(PLAN := Plan.of(read_config(), CODE))
        PLAN.config.check_sizes()
    except InputError as error:
        refuse(f"Error in the config: {error}")
    for name in PLAN.config.settings.experiments:
        for note in PLAN.config.experiments[name].notes:
            logger.warning(f"Note on {name}: {note}")
    for key in PLAN.config.own_keys if STANDALONE else ():
        logger.warning(f"The config key {key!r} is not inhomperc's; only your own rules see it.")
else:
    PLAN = SUBMISSION.plans.pop(0)

CONFIG, SETTINGS = PLAN.config, PLAN.config.settings
if STANDALONE:
    config.update(CONFIG.stated)
TARGETS = PLAN.targets()
CONDA = "conda" in map(str, workflow.deployment_settings.deployment_method)


def script(path):
    """The shell line that calls a script's `main` with its rule's inputs, outputs and params."""
    # As `script:` does. But that breaks on a space in Python's path, and reruns for a comment.
    return f'sh "$INHOMPERC_RUN/start" {path} {{log:q}} {{threads}} >{{log:q}} 2>&1'


def environment(wildcards):
    """Named only under --sdm conda, so that --archive and --report need no conda."""
    return str(HOME / "environment.yml") if CONDA else None


def one_of(names):
    return "|".join(names) or "/"  # no name holds a slash


def growing(amount):
    """A resource that doubles on each retry."""
    return lambda wildcards, attempt: amount * 2 ** (attempt - 1)


def fixed(value):
    """A param that Snakemake must not search for wildcards: it may hold a user's braces."""
    return lambda wildcards: value


def batch_of(wildcards):
    return PLAN.batches[wildcards.name][wildcards.batch]


def compiled_for(wildcards):
    """The compile jobs that a batch waits for."""
    models = [model for part in batch_of(wildcards).parts for model in part.models]
    kinds = {"undirected" if model.symmetric else "directed" for model in models}
    return [layout.compiled_file(kind, PLAN.engine) for kind in sorted(kinds)]


def batch_memory(wildcards, attempt, threads):
    return int(batch_of(wildcards).memory_mb(threads) * 1.5 ** (attempt - 1))


def batch_minutes(wildcards, attempt):
    return batch_of(wildcards).minutes() * 2 ** (attempt - 1)


def caption(wildcards):
    title = CONFIG.experiments[wildcards.name].title or wildcards.name
    return f"{title}. {PLAN.caption(wildcards.name)} {CONFIG.notice}"


def data_files(wildcards):
    asked = CONFIG.questions[wildcards.name]
    return [str(path) for path in (asked.file, asked.attributes) if path]


def files_of(target):
    """With `--until generate_graphs`, a target leads to its graphs too."""
    return lambda wildcards: PLAN.targets("generate_graphs" in workflow.dag_settings.until)[target]


def check_targets():
    names = [rule.name for rule in workflow.rules]
    for target in workflow.dag_settings.targets:
        made = target in names or any(rule.is_producer(target) for rule in workflow.rules)
        if not (made or "/" in target or Path(target).exists()):
            offered = [rule.name for rule in workflow.rules if not rule.has_wildcards()]
            refuse(f"Error: {unknown('target', target, offered)}")
