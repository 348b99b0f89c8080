# Snakemake judges a result by its date and by notes in .snakemake/, which get lost. Here each
# result is also judged by the fingerprint in its own record.
import atexit
import re
from functools import partial

from inhomperc.pipeline.job import Job
from inhomperc.pipeline.provenance import checksum, revision
from inhomperc.pipeline.recovery import clear_leftovers

REVISION = revision(HOME, CODE.content) if workflow.is_main_process else ""


def by_name(files):
    return {k: str(v) if isinstance(v, str) else list(map(str, v)) for k, v in files.items()}


def describe(dag):
    """Our jobs in the graph, each with the fingerprints of those that lead to it."""
    described, made_by = {}, {}
    for job in (job for level in dag.toposorted() for job in level):
        called = re.search(r'INHOMPERC_RUN/start" (\S+)', job.rule.shellcmd or "")
        if called:
            files = by_name(job.input), by_name(job.output)
            ours = Job(
                called[1], CODE.meaning(called[1]), REVISION, dict(job.params.items()), *files
            )
            ours.data = {path: checksum(path) for path in ours.input.get("data", ())}
            for path in map(str, job.input):
                if path not in made_by and path not in ours.data:
                    refuse(f"Error: {path} cannot be checked, because its rule is left out")
                if path in made_by and made_by[path].record:
                    ours.origins[path] = [made_by[path].record, made_by[path].fingerprint]
            made_by |= dict.fromkeys(map(str, job.output), ours)
            described[job] = ours
    return described


def outdated(dag, described):
    """The jobs whose results would be used, though they were not made as they would be now."""
    for job, ours in described.items():
        if ours.record and ours.is_current():
            for path in ours.altered():
                logger.warning(f"{path} was changed after it was made; delete it to make it again.")
                yield from (later for later in dag.depending[job] if path in later.input)
        elif ours.record:
            if any(os.path.exists(path) for j in (job, *dag.depending[job]) for path in j.output):
                yield job


def submit(dag, described):
    jobs = {str(job.log[0]): described[job] for job in dag.needrun_jobs() if job in described}
    SUBMISSION.write(CODE, jobs, "python" if CONDA else sys.executable)
    if not workflow.remote_execution_settings.immediate_submit:
        atexit.register(SUBMISSION.remove_if_done, Path.cwd(), jobs)


def judge_results(dag_type):
    """Step in where Snakemake decides what to run.

    It offers a workflow no way to call a result outdated, so this one place goes beyond its
    documented interface. pyproject.toml bounds its version, and the tests hold it to this.
    """
    build, decide = dag_type.init, dag_type.update_needrun

    async def init(dag, *arguments, **options):
        if dag.workflow is workflow:
            check_targets()
            dag.update_needrun = partial(update_needrun, dag)
        await build(dag, *arguments, **options)

    async def update_needrun(dag, *arguments, **options):
        del dag.update_needrun  # later calls only follow checkpoints
        executing = workflow.execution_settings is not None and not workflow.dryrun
        try:
            described = describe(dag)
            if stale := {job for job in outdated(dag, described) if job in described}:
                logger.info(f"{len(stale)} results are not those of these settings, data and code.")
                dag.forcefiles.update(path for job in stale for path in job.output)
            await decide(dag, *arguments, **options)
            if executing:
                clear_leftovers(Path(".snakemake").glob("locks/*"))
                if len(dag):
                    submit(dag, described)
        except InputError as error:
            refuse(f"Error: {error}")
        except OSError as error:
            full = "the disk is full: " * (error.errno in (27, 28, 122))
            refuse(f"Error: {full}{error}")

    dag_type.init = init


if workflow.is_main_process and FIRST_USE:
    from snakemake.dag import DAG

    judge_results(DAG)
