"""Answer a question about a given network."""

from pathlib import Path

from inhomperc.pipeline.job import recorded
from inhomperc.pipeline.staging import with_paths
from inhomperc.questions import questions

with recorded(snakemake) as job:
    question = questions()[snakemake.params.question]
    settings = with_paths(question.settings.parse(snakemake.params.settings), snakemake.input.data)
    result = question.answer(settings.file, settings, snakemake.threads)
    if result.summary.get("interrupted"):  # half a search must not pass for the stated effort
        raise KeyboardInterrupt
    about = Path(snakemake.output.about)
    result.save(about.parent, alone=True)
    job.add_saved_files(about)
