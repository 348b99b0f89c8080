# A run shows its progress and ends with a summary. --verbose or -p shows Snakemake's own output.
import logging
import shutil

from inhomperc.pipeline.console import Console, summary

FULL_LOG = Path("logs", "snakemake.log")
ROUTINE = (
    "Select jobs",
    "Execute ",
    "Job ",
    "Removing temporary",
    "Complete log",
    "Touching",
    "Activating conda",
)


def cost(job):
    """Roughly the seconds of a job. Only the proportions matter."""
    if job.rule.name == "percolate":
        return 1 + batch_of(job.wildcards).work / 6e7
    return (
        0 if job.rule.norun else {"check_claims": 40, "compile_kernels": 10}.get(job.rule.name, 2)
    )


def show_progress():
    output = workflow.output_settings
    if output.verbose or output.printshellcmds or output.quiet or output.log_handler_settings:
        return
    jobs = {workflow.dag.jobid(job): job for job in workflow.dag.needrun_jobs()}
    console = Console({number: cost(job) for number, job in jobs.items()})

    def keep(record):
        event = str(getattr(record, "event", ""))
        if event == "job_finished" and record.job_id in jobs:
            job = jobs[record.job_id]
            console.finished(record.job_id, " ".join([job.rule.name, *job.wildcards[:1]]))
        routine = event in ("job_info", "group_info", "job_started", "job_finished", "progress")
        text = str(record.msg)
        if record.levelno <= logging.INFO and (
            routine or event == "shellcmd" or text.startswith(ROUTINE)
        ):
            return False
        console.clear()
        return True

    for handler in logger.handlers:
        if not isinstance(handler, logging.FileHandler):
            handler.addFilter(keep)


def close(logs, succeeded):
    for path in logs[:1]:
        FULL_LOG.parent.mkdir(exist_ok=True)
        shutil.copyfile(path, FULL_LOG)
    made = [str(path) for job in workflow.dag.jobs for path in job.output] if succeeded else []
    if not workflow.output_settings.quiet:
        print(summary(made, FULL_LOG, succeeded), file=sys.stderr)


if STANDALONE and workflow.is_main_process:

    onstart:
        show_progress()

    onsuccess:
        close(log, True)

    onerror:
        close(log, False)
