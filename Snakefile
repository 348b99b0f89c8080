# config → graphs → curves → thresholds → panel tables → figures and audit
from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/provenance.smk"
include: "workflow/rules/console.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/thresholds.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/networks.smk"
include: "workflow/rules/audit.smk"


# Tells a job on a cluster which run it belongs to.
envvars:
    "INHOMPERC_RUN",


rule all:
    default_target: True
    input:
        files_of("all"),


# The targets audit, figures, extensions, …, and NAME and NAME.graphs for each entry of the config.
for target in list(TARGETS)[1:]:

    rule:
        name:
            target
        input:
            files_of(target),


if STANDALONE:
    # Your own rules; docs/workflow.md has an example.
    for path in sorted(Path("rules").glob("*.smk")):

        include: path.absolute()
